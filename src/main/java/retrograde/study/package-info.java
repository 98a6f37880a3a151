/** Learning on one's own, with or without an account. */
@NullMarked
package retrograde.study;

import org.jspecify.annotations.NullMarked;
