/** What lessons, statements and the workbench show to explain: checked questions, a monoid at work, and constructions step by step. */
@NullMarked
package retrograde.web.explain;

import org.jspecify.annotations.NullMarked;
