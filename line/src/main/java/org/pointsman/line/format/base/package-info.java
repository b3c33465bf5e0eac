/**
 * What all formats of line problems share: the interface {@link org.pointsman.line.format.base.LineFile}, and helpers
 * for its readers.
 */
@NullMarked
package org.pointsman.line.format.base;

import org.jspecify.annotations.NullMarked;
