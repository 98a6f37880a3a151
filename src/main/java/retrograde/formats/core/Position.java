package retrograde.formats.core;

import java.util.Optional;

/** Where the centre of a state is drawn, in pixels, with y growing downwards. */
public record Position(double x, double y) {
    private static final double MAX_COORDINATE = 1e6;

    /** Empty unless both are sensible numbers. A position is decoration, so a bad one never refuses a file. */
    public static Optional<Position> parse(String x, String y) {
        try {
            Position position = new Position(Double.parseDouble(x), Double.parseDouble(y));
            return Optional.of(position).filter(p -> Math.abs(p.x) < MAX_COORDINATE && Math.abs(p.y) < MAX_COORDINATE);
        } catch (NumberFormatException notNumbers) {
            return Optional.empty();
        }
    }
}
