/** Readers and writers of line problems and their solutions. */
@NullMarked
package org.pointsman.line.format.base;

import org.jspecify.annotations.NullMarked;
