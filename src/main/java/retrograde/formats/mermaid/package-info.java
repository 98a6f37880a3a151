/** Reads Mermaid state diagrams and flowcharts. */
@NullMarked
package retrograde.formats.mermaid;

import org.jspecify.annotations.NullMarked;
