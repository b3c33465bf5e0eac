package org.pointsman.infrastructure.layout;

import java.util.List;

/** A main signal, for the trains that run forward on its track, or for those that run backward. */
public record Signal(String id, String track, double at, boolean forward, List<String> guessed) {}
