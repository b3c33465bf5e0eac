/** Reads PDDL+ text into a checked tree, and prints the tree. */
@NullMarked
package org.pointsman.grammar.text;

import org.jspecify.annotations.NullMarked;
