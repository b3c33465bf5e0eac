package org.pointsman.grammar.tree;

/** A domain and a problem that fit one another, with the names of their files for messages. */
public record LiftedTask(Domain domain, Problem problem, String domainFile, String problemFile) {}
