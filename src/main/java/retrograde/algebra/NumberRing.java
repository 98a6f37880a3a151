package retrograde.algebra;

/** The integers and the rationals. They are commutative, and not locally finite. */
public enum NumberRing implements Numbers, Ring {
    Z,
    Q;

    @Override
    public boolean contains(Rational number) {
        return this == Q || number.isInteger();
    }

    @Override
    public Weight fromInteger(long integer) {
        return Rational.of(integer);
    }

    @Override
    public Weight negate(Weight weight) {
        return ((Rational) weight).negate();
    }
}
