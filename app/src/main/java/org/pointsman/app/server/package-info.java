/** The HTTP API and the server of the page. It keeps nothing from one request to the next. */
@NullMarked
package org.pointsman.app.server;

import org.jspecify.annotations.NullMarked;
