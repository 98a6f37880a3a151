/** The commands. Only those that need the database or the web server start them. */
@NullMarked
package retrograde.cli;

import org.jspecify.annotations.NullMarked;
