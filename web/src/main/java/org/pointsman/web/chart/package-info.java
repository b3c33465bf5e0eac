/** What the charts of a line show: its trains' passages, and its resources in line order. */
@NullMarked
package org.pointsman.web.chart;

import org.jspecify.annotations.NullMarked;
