package org.pointsman.dispatcher.relaxation;

/** A leg's hold on the resource of a clique, between two offsets from its start. */
record CliqueHold(Resource resource, int from, int until) {}
