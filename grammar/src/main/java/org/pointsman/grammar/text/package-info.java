/**
 * Reads PDDL+ text into a checked syntax tree, and prints the tree. {@link org.pointsman.grammar.text.PddlReader} and
 * {@link org.pointsman.grammar.text.PddlPrinter} are the entry points.
 *
 * <p>Reading has three stages. An LL(1) ANTLR grammar parses one section at a time. The builders turn each parse tree
 * into the records of {@code grammar.tree}, and check where each construct may stand. The checkers then resolve every
 * name against a symbol table. Errors are collected, so that one run reports them all.
 *
 * <p>Two invariants hold for a task that has been read: each type, object, predicate and function is declared exactly
 * once, and printing it gives text that reads back to an equal tree.
 */
@NullMarked
package org.pointsman.grammar.text;

import org.jspecify.annotations.NullMarked;
