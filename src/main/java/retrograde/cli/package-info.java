/** The entry point, which hands over to one of the commands in the packages below. */
@NullMarked
package retrograde.cli;

import org.jspecify.annotations.NullMarked;
