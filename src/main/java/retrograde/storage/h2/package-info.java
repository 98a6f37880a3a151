/** The embedded H2 database, and what makes its commits durable. */
@NullMarked
package retrograde.storage.h2;

import org.jspecify.annotations.NullMarked;
