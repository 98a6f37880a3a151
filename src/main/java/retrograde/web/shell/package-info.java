/** What every page shares: routes with their access rules, requests and replies, sessions, templates and Markdown. */
@NullMarked
package retrograde.web.shell;

import org.jspecify.annotations.NullMarked;
