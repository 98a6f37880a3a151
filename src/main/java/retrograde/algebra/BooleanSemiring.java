package retrograde.algebra;

/** Truth values under "or" and "and". */
record BooleanSemiring() implements PositiveSemiring {
    @Override
    public String name() {
        return "B";
    }

    @Override
    public Weight zero() {
        return Residue.ZERO;
    }

    @Override
    public Weight one() {
        return Residue.ONE;
    }

    @Override
    public Weight plus(Weight left, Weight right) {
        return left.isZero() ? right : left;
    }

    @Override
    public Weight times(Weight left, Weight right) {
        return left.isZero() ? left : right;
    }

    @Override
    public Weight parse(String text) {
        return switch (text.strip()) {
            case "0" -> zero();
            case "1" -> one();
            default ->
                throw NotationException.notAnElement(
                        text,
                        this,
                        "It has only 0 and 1; other weights need a line such as “weights: Z/3” or “weights: Q”.");
        };
    }

    @Override
    public String toString() {
        return name();
    }
}
