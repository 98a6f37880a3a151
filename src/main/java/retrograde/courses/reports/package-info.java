/** What is read from the grades: exports, statistics, common wrong answers, and the data kept about one person. */
@NullMarked
package retrograde.courses.reports;

import org.jspecify.annotations.NullMarked;
