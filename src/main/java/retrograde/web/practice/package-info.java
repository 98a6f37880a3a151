/** The home page, the catalogue, a bundled exercise with its history, and the API that grades one. */
@NullMarked
package retrograde.web.practice;

import org.jspecify.annotations.NullMarked;
