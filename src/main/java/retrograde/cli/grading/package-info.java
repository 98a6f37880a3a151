/** The commands that work with exercises: {@code grade} and {@code check}. */
@NullMarked
package retrograde.cli.grading;

import org.jspecify.annotations.NullMarked;
