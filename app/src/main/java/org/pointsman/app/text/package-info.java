/** Forms of text that keep users' ids harmless: terminal lines, aligned tables and CSV. */
@NullMarked
package org.pointsman.app.text;

import org.jspecify.annotations.NullMarked;
