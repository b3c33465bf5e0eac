/** XML as the importers need it: streamed or as a small tree, with located errors, and with no entity ever fetched. */
@NullMarked
package org.pointsman.infrastructure.xml;

import org.jspecify.annotations.NullMarked;
