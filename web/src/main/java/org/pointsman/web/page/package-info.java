/** The page's files, as the server sends them and as one self-contained report. */
@NullMarked
package org.pointsman.web.page;

import org.jspecify.annotations.NullMarked;
