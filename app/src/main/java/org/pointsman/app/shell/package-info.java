/** What all commands share: their options, streams, limits, progress line and exit codes. */
@NullMarked
package org.pointsman.app.shell;

import org.jspecify.annotations.NullMarked;
