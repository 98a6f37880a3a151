package retrograde.algebra;

import java.util.Collection;

/** A ring in which finitely many weights always lie in a finite subring. It need not be commutative. */
public interface LocallyFiniteRing extends Ring {
    /** Coordinates for a finite subring that holds all the given weights. */
    Coordinates coordinates(Collection<Weight> weights);

    /** If so, {@link #coordinates} are always those of the whole ring. */
    default boolean isFinite() {
        return true;
    }
}
