package retrograde.drawing.plane;

import java.util.List;

/** A curve as short straight pieces, for measuring how it lies to other things. */
public record Polyline(List<Point> points, Box bounds) {
    /** Distances beyond this are not told apart. */
    public static final double FAR = 75;

    public static Polyline of(Curve curve) {
        List<Point> points = curve.samples();
        return new Polyline(points, Box.enclosing(points));
    }

    public int crossings(Polyline other) {
        if (bounds.distanceTo(other.bounds) > 0) {
            return 0;
        }
        int count = 0;
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            if (other.bounds.distanceTo(from) <= from.distanceTo(to)) {
                for (int j = 1; j < other.points.size(); j++) {
                    count += Point.cross(from, to, other.points.get(j - 1), other.points.get(j)) ? 1 : 0;
                }
            }
        }
        return count;
    }

    public double distanceTo(Point point) {
        return distanceTo(Box.around(point, 0));
    }

    /** A little too much at times, since it looks only from the middle and the two ends of the box. */
    public double distanceTo(Box box) {
        double least = FAR;
        if (bounds.distanceTo(box) >= FAR) {
            return least;
        }
        for (int end = box.halfWidth() > 0 ? -1 : 1; end <= 1; end++) {
            Point probe = new Point(
                    box.centre().x() + end * box.halfWidth(), box.centre().y());
            for (int i = 1; i < points.size(); i++) {
                least = Math.min(least, box.distanceTo(probe.nearestOn(points.get(i - 1), points.get(i))));
            }
        }
        return least;
    }
}
