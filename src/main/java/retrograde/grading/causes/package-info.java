/** One diagnosis in each file. Every claim is decided exactly before it is made. */
@NullMarked
package retrograde.grading.causes;

import org.jspecify.annotations.NullMarked;
