/** The one place where a command or a request reads its station, which may be given as a layout. */
@NullMarked
package org.pointsman.infrastructure.files;

import org.jspecify.annotations.NullMarked;
