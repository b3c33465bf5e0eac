/** The commands, one class each. */
@NullMarked
package org.pointsman.app.command;

import org.jspecify.annotations.NullMarked;
