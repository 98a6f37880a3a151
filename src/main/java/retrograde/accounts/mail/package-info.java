/** Optional mail: an outbox in the database, and its delivery over SMTP. */
@NullMarked
package retrograde.accounts.mail;

import org.jspecify.annotations.NullMarked;
