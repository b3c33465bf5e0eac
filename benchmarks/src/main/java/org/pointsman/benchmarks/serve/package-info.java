/** Load on the HTTP API of a server that the suite starts on the loopback address. */
@NullMarked
package org.pointsman.benchmarks.serve;

import org.jspecify.annotations.NullMarked;
