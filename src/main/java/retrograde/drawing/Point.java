package retrograde.drawing;

import retrograde.formats.core.Position;

/** A point or a vector of the page, where y grows downwards and angles are in degrees, clockwise from the right. */
record Point(double x, double y) {
    static Point of(Position position) {
        return new Point(position.x(), position.y());
    }

    Position toPosition() {
        return new Position(Math.round(x), Math.round(y));
    }

    Point moved(double angle, double distance) {
        return new Point(
                x + distance * Math.cos(Math.toRadians(angle)), y + distance * Math.sin(Math.toRadians(angle)));
    }

    double distanceTo(Point other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    double angleTo(Point other) {
        return Math.toDegrees(Math.atan2(other.y - y, other.x - x));
    }
}
