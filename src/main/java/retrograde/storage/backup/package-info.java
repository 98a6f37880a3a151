/** Backups and restoring them, and opening a database with a backup before each upgrade. */
@NullMarked
package retrograde.storage.backup;

import org.jspecify.annotations.NullMarked;
