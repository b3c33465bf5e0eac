/** The commands that show a plan in a browser: {@code report} and {@code serve}. */
@NullMarked
package org.pointsman.app.pages;

import org.jspecify.annotations.NullMarked;
