package org.pointsman.web.server;

import java.time.Duration;
import java.util.List;

/**
 * Where the server listens, and its bounds.
 *
 * @param port 0 for any free one
 * @param allowedHosts further names by which clients may call it
 * @param jobs how many may run at once
 */
public record ServerSettings(
        String host, int port, List<String> allowedHosts, int jobs, Duration jobTime, int bodyBytes) {}
