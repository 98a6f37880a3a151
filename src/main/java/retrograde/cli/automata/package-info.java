/** The commands that study automata: {@code analyze}, {@code compare}, {@code synthesize} and {@code convert}. */
@NullMarked
package retrograde.cli.automata;

import org.jspecify.annotations.NullMarked;
