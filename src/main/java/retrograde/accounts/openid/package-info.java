/** Signing in through an institution's OpenID Connect provider. */
@NullMarked
package retrograde.accounts.openid;

import org.jspecify.annotations.NullMarked;
