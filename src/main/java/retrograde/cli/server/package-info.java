/** The commands that run an installation and look after its data. Only these open a database. */
@NullMarked
package retrograde.cli.server;

import org.jspecify.annotations.NullMarked;
