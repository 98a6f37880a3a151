/** A course as a folder of plain files: writing it, reading it, and bringing a course up to date from it. */
@NullMarked
package retrograde.courses.files;

import org.jspecify.annotations.NullMarked;
