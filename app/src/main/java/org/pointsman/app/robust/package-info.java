/** The {@code robust} commands, which test and improve timetables and plans against random delays. */
@NullMarked
package org.pointsman.app.robust;

import org.jspecify.annotations.NullMarked;
