/**
 * Reads automata from whatever people type or their tools save, and writes the text form. Each reader fills a
 * {@code Sketch} with what its file says; labels and weights get their meaning afterwards, in one place for all.
 */
@NullMarked
package retrograde.formats;

import org.jspecify.annotations.NullMarked;
