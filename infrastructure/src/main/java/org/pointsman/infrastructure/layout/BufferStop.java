package org.pointsman.infrastructure.layout;

import java.util.List;

/** A node at which a track ends for good. */
public record BufferStop(String node, List<String> guessed) {}
