/** Which segments and platforms a station can least do without. */
@NullMarked
package org.pointsman.dispatcher.criticality;

import org.jspecify.annotations.NullMarked;
