/** What every reader shares. A reader fills a {@code ParsedAutomaton} with what its file says, and labels and weights
 * get their meaning afterwards, in one place for all formats. */
@NullMarked
package retrograde.formats.core;

import org.jspecify.annotations.NullMarked;
