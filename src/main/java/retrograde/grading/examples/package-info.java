/** Examples with stated properties: reading the properties, deciding them, and searching for an example. */
@NullMarked
package retrograde.grading.examples;

import org.jspecify.annotations.NullMarked;
