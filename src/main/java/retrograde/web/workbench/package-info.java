/** The page on which anyone can study an automaton. It stores nothing: its address holds the whole question. */
@NullMarked
package retrograde.web.workbench;

import org.jspecify.annotations.NullMarked;
