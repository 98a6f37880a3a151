/** People: visitors, accounts, passwords, sessions, one-time links, and what the site keeps about each person. */
@NullMarked
package retrograde.accounts;

import org.jspecify.annotations.NullMarked;
