/** The registered platforms, the keys on both sides, and every call that goes to a platform. */
@NullMarked
package retrograde.lti.platforms;

import org.jspecify.annotations.NullMarked;
