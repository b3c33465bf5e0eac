/** The page's files, as the server sends them and as one self-contained report. */
@NullMarked
package org.pointsman.app.page;

import org.jspecify.annotations.NullMarked;
