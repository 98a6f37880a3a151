/** Checks the messages with which a platform sends someone here, and signs the one that goes back. */
@NullMarked
package retrograde.lti.launch;

import org.jspecify.annotations.NullMarked;
