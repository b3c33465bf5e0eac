/** A station problem as a task of the in-station domain, and its plans as plans of that task. */
@NullMarked
package org.pointsman.preprocessor.encoding;

import org.jspecify.annotations.NullMarked;
