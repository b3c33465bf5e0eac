/** JSON values that know where they stand in their file, and neat JSON output. */
@NullMarked
package org.pointsman.common.json;

import org.jspecify.annotations.NullMarked;
