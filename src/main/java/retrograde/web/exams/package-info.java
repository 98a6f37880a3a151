/** The conditions under which students work: sitting an exam, and which tools are open to whom. */
@NullMarked
package retrograde.web.exams;

import org.jspecify.annotations.NullMarked;
