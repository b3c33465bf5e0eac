package org.pointsman.line.format.rsp;

import org.pointsman.line.format.facts.FactTerm;

/** A vertex or an edge of one train. */
record GraphElement(int train, FactTerm term) {}
