/** What a route is written with: the request and its form, the reply, and the rule of access. */
@NullMarked
package retrograde.web.http;

import org.jspecify.annotations.NullMarked;
