/** The HTTP API and the server of the page. It keeps nothing from one request to the next. */
@NullMarked
package org.pointsman.web.server;

import org.jspecify.annotations.NullMarked;
