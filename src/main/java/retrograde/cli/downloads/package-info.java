/** What learning platforms put in a download of answers: the names of its files, receipts, and answers in HTML. */
@NullMarked
package retrograde.cli.downloads;

import org.jspecify.annotations.NullMarked;
