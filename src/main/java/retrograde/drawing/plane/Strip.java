package retrograde.drawing.plane;

import java.util.List;

/** The part of the plane between two parallel lines, where {@code across}·p runs from {@code least} to {@code most}. */
public record Strip(Point across, double least, double most) {
    /** Wider than what {@link Point#cross} takes for touching. */
    private static final double SLACK = 0.1;

    /** The narrowest strip around the points that runs in the direction from the first to the last. */
    static Strip around(List<Point> points) {
        Point first = points.get(0);
        Point last = points.get(points.size() - 1);
        Point across = new Point(first.y() - last.y(), last.x() - first.x());
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (Point point : points) {
            least = Math.min(least, across.dot(point));
            most = Math.max(most, across.dot(point));
        }
        return new Strip(across, least - SLACK, most + SLACK);
    }

    /** 0 inside, and -1 or 1 on the two sides. */
    int sideOf(Point point) {
        double level = across.dot(point);
        return level < least ? -1 : level > most ? 1 : 0;
    }
}
