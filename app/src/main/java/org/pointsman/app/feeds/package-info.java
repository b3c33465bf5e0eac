/** The commands {@code import} and {@code export}, which convert between published timetables or feeds and our own files. */
@NullMarked
package org.pointsman.app.feeds;

import org.jspecify.annotations.NullMarked;
