/** What the commands share: reading the files that they are given, and printing reports as text or JSON. */
@NullMarked
package retrograde.cli.io;

import org.jspecify.annotations.NullMarked;
