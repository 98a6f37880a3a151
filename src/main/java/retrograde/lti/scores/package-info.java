/** Sends grades to the platforms in the background. */
@NullMarked
package retrograde.lti.scores;

import org.jspecify.annotations.NullMarked;
