/** Reads transition tables. */
@NullMarked
package retrograde.formats.table;

import org.jspecify.annotations.NullMarked;
