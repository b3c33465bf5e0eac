/** A network of lines, its periodic timetables, and their files. */
@NullMarked
package org.pointsman.periodic.model;

import org.jspecify.annotations.NullMarked;
