/** The database: opening and migrating it, transactions, and writes that are on disk before they return. */
@NullMarked
package retrograde.storage;

import org.jspecify.annotations.NullMarked;
