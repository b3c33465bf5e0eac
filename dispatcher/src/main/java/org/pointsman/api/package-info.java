/**
 * Plans, optimises, repairs and checks the traffic of a railway station. Start with {@link org.pointsman.api.Pointsman}.
 *
 * <p>This package is the whole of the supported API. Every other package is internal, even where its classes are
 * public, and may change in any version.
 *
 * <p>Times are whole seconds after midnight, and ids are those of the input files. No method returns null, and only a
 * parameter that is marked {@code @Nullable} takes it.
 */
@NullMarked
package org.pointsman.api;

import org.jspecify.annotations.NullMarked;
