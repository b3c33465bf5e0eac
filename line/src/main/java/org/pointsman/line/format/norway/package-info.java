/** The Norwegian single-track instances and their objectives. */
@NullMarked
package org.pointsman.line.format.norway;

import org.jspecify.annotations.NullMarked;
