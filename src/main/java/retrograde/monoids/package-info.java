/** Finite monoids listed element by element: their products, idempotents, Green's relations and order. */
@NullMarked
package retrograde.monoids;

import org.jspecify.annotations.NullMarked;
