/** Dynamic discretisation discovery for fixed routes, solved as MaxSAT. */
@NullMarked
package org.pointsman.network.discovery;

import org.jspecify.annotations.NullMarked;
