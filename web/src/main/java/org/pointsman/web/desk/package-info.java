/**
 * The dispatcher's desk: one day at one station, which several people and a live feed change together. It knows no HTTP.
 *
 * <p>An <em>incident</em> is one thing that has happened or been decided, such as a closure or a report of a late
 * train. An <em>event</em> adds, edits or lifts incidents. For each event {@link org.pointsman.web.desk.Desk} merges the
 * incidents in force into one disruption, repairs the plan, and stores both before it answers. The result is an
 * immutable {@link org.pointsman.web.desk.DeskState} with the next version number.
 *
 * <p>Two invariants hold. A state is visible only after it has been stored. And the moves before the desk's clock never
 * change, unless a report says that they were different: a plan that was worked out a moment ago is compared with the
 * past before it is adopted.
 */
@NullMarked
package org.pointsman.web.desk;

import org.jspecify.annotations.NullMarked;
