/** The staff's view of grades: the gradebook, one student's answers, common mistakes, regrading and the audit trail. */
@NullMarked
package retrograde.web.grades;

import org.jspecify.annotations.NullMarked;
