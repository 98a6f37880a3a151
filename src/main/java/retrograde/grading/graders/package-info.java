/** Puts the verdict, the causes and the credit together. */
@NullMarked
package retrograde.grading.graders;

import org.jspecify.annotations.NullMarked;
