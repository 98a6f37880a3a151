/** Describes a language in words, by one or two simple conditions such as “end with ab”. */
@NullMarked
package retrograde.grading.descriptions;

import org.jspecify.annotations.NullMarked;
