/** The station's rules, checked on a finished plan and apart from any engine, and the figures of a plan. */
@NullMarked
package org.pointsman.station.rules;

import org.jspecify.annotations.NullMarked;
