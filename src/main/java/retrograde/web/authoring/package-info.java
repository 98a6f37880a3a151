/** Writing a course's exercises, in a form or as YAML, with a preview and a check that they can be solved. */
@NullMarked
package retrograde.web.authoring;

import org.jspecify.annotations.NullMarked;
