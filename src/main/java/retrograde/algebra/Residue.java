package retrograde.algebra;

/** An element of Z/n, as its least nonnegative representative, or of B, as 0 or 1. */
record Residue(int value) implements Weight {
    static final Residue ZERO = new Residue(0);
    static final Residue ONE = new Residue(1);

    static int of(Weight weight) {
        return ((Residue) weight).value;
    }

    @Override
    public boolean isZero() {
        return value == 0;
    }

    @Override
    public String toString() {
        return Integer.toString(value);
    }
}
