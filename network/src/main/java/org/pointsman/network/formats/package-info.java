/** Readers and writers of line problems and their solutions. */
@NullMarked
package org.pointsman.network.formats;

import org.jspecify.annotations.NullMarked;
