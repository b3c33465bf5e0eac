/** What the commands and the public API call: plan, optimise and repair the state of a station. Internal. */
@NullMarked
package org.pointsman.dispatcher.api;

import org.jspecify.annotations.NullMarked;
