package retrograde.algebra;

/**
 * A semiring in which sums and products of nonzero weights are never zero. So the support of an automaton is the
 * language of its arrows, read over B.
 */
public non-sealed interface PositiveSemiring extends Semiring {}
