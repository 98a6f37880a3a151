package retrograde.algebra;

/** The numbers 0, 1, 2, … With all weights 1, an automaton over N counts its runs. */
enum Naturals implements Numbers, PositiveSemiring {
    N;

    @Override
    public boolean contains(Rational number) {
        return number.isInteger() && number.signum() >= 0;
    }
}
