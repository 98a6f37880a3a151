/** The HTTP server: it receives and admits requests, runs their routes and sends the replies. */
@NullMarked
package retrograde.web.server;

import org.jspecify.annotations.NullMarked;
