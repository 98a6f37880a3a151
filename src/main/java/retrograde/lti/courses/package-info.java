/** Which course, assignment and student here stand for which of a platform. */
@NullMarked
package retrograde.lti.courses;

import org.jspecify.annotations.NullMarked;
