package org.pointsman.dispatcher.api;

/** The texts of a grounded domain, its problem and its heuristics file. */
public record TaskFiles(String domain, String problem, String heuristic) {}
