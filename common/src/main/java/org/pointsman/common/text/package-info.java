/** Forms of text that keep users' ids harmless: terminal lines, aligned tables and CSV. */
@NullMarked
package org.pointsman.common.text;

import org.jspecify.annotations.NullMarked;
