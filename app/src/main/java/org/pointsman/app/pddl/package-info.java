/** What {@code plan} and {@code validate} do with a plain PDDL+ task, with their options and views. */
@NullMarked
package org.pointsman.app.pddl;

import org.jspecify.annotations.NullMarked;
