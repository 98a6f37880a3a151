/** The web application: the composition root, and below it one package of thin routes for each feature. */
@NullMarked
package retrograde.web;

import org.jspecify.annotations.NullMarked;
