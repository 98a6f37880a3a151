/** Reads class lists, and applies them to the members of a course. */
@NullMarked
package retrograde.courses.roster;

import org.jspecify.annotations.NullMarked;
