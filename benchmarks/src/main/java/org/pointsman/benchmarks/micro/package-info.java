/** JMH measurements of the engines' inner loops. */
@NullMarked
package org.pointsman.benchmarks.micro;

import org.jspecify.annotations.NullMarked;
