package org.pointsman.network.rsp;

import org.pointsman.network.facts.Term;

/** A vertex or an edge of one train. */
record Place(int train, Term term) {}
