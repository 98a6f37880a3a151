/** The people of a course: its list and roster, who may join, each member's page, and what students are granted. */
@NullMarked
package retrograde.web.people;

import org.jspecify.annotations.NullMarked;
