/**
 * Writers of tables (text, CSV, xlsx), SVG and numbers, in which text from users cannot become markup, a formula or a
 * terminal command.
 */
@NullMarked
package org.pointsman.common.text;

import org.jspecify.annotations.NullMarked;
