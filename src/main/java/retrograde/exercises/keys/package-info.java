/** The keys of an exercise file, and how their values are read from YAML. */
@NullMarked
package retrograde.exercises.keys;

import org.jspecify.annotations.NullMarked;
