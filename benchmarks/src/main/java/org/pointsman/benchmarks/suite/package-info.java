/** The suites, one class each. */
@NullMarked
package org.pointsman.benchmarks.suite;

import org.jspecify.annotations.NullMarked;
