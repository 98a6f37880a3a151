/** Decides which of the four classes a language or series lies in, with a witness for each "no". */
@NullMarked
package retrograde.reversibility.classes;

import org.jspecify.annotations.NullMarked;
