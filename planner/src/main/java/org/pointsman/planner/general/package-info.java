/** Plans any ground task: a first plan from several searches at once, then better ones or a proof. */
@NullMarked
package org.pointsman.planner.general;

import org.jspecify.annotations.NullMarked;
