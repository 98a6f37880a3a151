/** Pages for signing up and in, for one's own account, and for the administrator. */
@NullMarked
package retrograde.web.accounts;

import org.jspecify.annotations.NullMarked;
