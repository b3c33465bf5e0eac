package org.pointsman.web.server;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.preprocessor.encoding.StationDomain;

/**
 * Where the server listens, and its bounds.
 *
 * @param port 0 for any free one
 * @param allowedHosts further names by which clients may call it
 * @param jobs how many may run at once
 * @param domain an edited domain by which every plan is made, or null
 */
public record ServerSettings(
        String host,
        int port,
        List<String> allowedHosts,
        int jobs,
        Duration jobTime,
        int bodyBytes,
        @Nullable StationDomain domain) {
    /** A further host name means a proxy, whose clients are elsewhere although it calls on the loopback address. */
    public boolean isReachableFromElsewhere() {
        return !address().isLoopbackAddress() || !allowedHosts.isEmpty();
    }

    InetAddress address() {
        try {
            return InetAddress.getAllByName(host)[0];
        } catch (UnknownHostException e) {
            throw new InputException("", "--host: unknown host \"" + host + "\"", "Give an address of this machine.");
        }
    }
}
