/** The routes that learning platforms use, and the pages for connecting one. */
@NullMarked
package retrograde.web.lti;

import org.jspecify.annotations.NullMarked;
