/** The HTTP API and the server of the page. Only the routes of the desk keep anything from one request to the next. */
@NullMarked
package org.pointsman.web.server;

import org.jspecify.annotations.NullMarked;
