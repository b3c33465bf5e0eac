/** The way in for programs: plan, optimise and repair the traffic of a station. */
@NullMarked
package org.pointsman.dispatcher.api;

import org.jspecify.annotations.NullMarked;
