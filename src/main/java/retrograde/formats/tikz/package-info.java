/** Reads automata that are drawn with TikZ. Nothing in the LaTeX is ever run. */
@NullMarked
package retrograde.formats.tikz;

import org.jspecify.annotations.NullMarked;
