/** What a desk follows without a dispatcher: a GTFS-Realtime feed, or a file of actual times that is played at speed. */
@NullMarked
package org.pointsman.web.live;

import org.jspecify.annotations.NullMarked;
