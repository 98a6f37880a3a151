/** The questions of a short-answer exercise. Each type of field has its input, reading and marking in one file. */
@NullMarked
package retrograde.exercises.fields;

import org.jspecify.annotations.NullMarked;
