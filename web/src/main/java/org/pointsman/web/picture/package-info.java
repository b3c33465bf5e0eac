/** A plan made ready for drawing: the data that the page, the report and the SVG share. */
@NullMarked
package org.pointsman.web.picture;

import org.jspecify.annotations.NullMarked;
