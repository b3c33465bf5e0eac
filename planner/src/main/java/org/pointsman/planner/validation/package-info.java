/** Replays a plan and says where it fails. */
@NullMarked
package org.pointsman.planner.validation;

import org.jspecify.annotations.NullMarked;
