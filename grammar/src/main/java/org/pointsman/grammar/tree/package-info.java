/** The immutable syntax tree of PDDL+ domains, problems and plans. Trees compare by structure, not by position. */
@NullMarked
package org.pointsman.grammar.tree;

import org.jspecify.annotations.NullMarked;
