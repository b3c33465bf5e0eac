/** The Norwegian single-track instances and their objectives. */
@NullMarked
package org.pointsman.network.norway;

import org.jspecify.annotations.NullMarked;
