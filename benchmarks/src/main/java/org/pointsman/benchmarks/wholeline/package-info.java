/** Whole runs of line solve on the DISPLIB, Madrid and Flatland files. */
@NullMarked
package org.pointsman.benchmarks.wholeline;

import org.jspecify.annotations.NullMarked;
