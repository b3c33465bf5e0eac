/** Tells the files of a command line apart by their content, and reads them. */
@NullMarked
package org.pointsman.app.input;

import org.jspecify.annotations.NullMarked;
