/** The verdict on a station plan and the rules that it breaks, as text, JSON and CSV. */
@NullMarked
package org.pointsman.app.check;

import org.jspecify.annotations.NullMarked;
