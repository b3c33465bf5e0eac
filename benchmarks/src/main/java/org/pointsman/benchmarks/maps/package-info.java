/** The way from a map or a railML file to a planned day, and train dynamics. */
@NullMarked
package org.pointsman.benchmarks.maps;

import org.jspecify.annotations.NullMarked;
