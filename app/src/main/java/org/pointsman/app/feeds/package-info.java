/** The {@code import} commands, which turn published timetables and live feeds into our own files. */
@NullMarked
package org.pointsman.app.feeds;

import org.jspecify.annotations.NullMarked;
