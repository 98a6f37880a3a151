/** Written answers: their files, their rubrics, and the queue from which the staff grade them. */
@NullMarked
package retrograde.courses.written;

import org.jspecify.annotations.NullMarked;
