/** The PostgreSQL database, and copying data between it and H2. */
@NullMarked
package retrograde.storage.postgres;

import org.jspecify.annotations.NullMarked;
