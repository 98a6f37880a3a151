/** Living inside a learning platform, as a tool of LTI 1.3 Advantage. */
@NullMarked
package retrograde.lti;

import org.jspecify.annotations.NullMarked;
