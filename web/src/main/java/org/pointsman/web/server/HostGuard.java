package org.pointsman.web.server;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the pages of other sites out. The Origin header stops cross-site requests, and the Host header stops DNS
 * rebinding, in which a site points a name of its own at this machine.
 */
final class HostGuard {
    private static final Pattern ADDRESS = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:.]+]");

    private final Set<String> names = new HashSet<>(List.of("localhost", "127.0.0.1", "[::1]"));
    private final boolean anyAddress;

    /** A server that listens on every interface may be called by any address. */
    HostGuard(String host, List<String> allowed, boolean everyInterface) {
        Stream.concat(Stream.of(host), allowed.stream()).forEach(name -> names.add(name.toLowerCase(Locale.ROOT)));
        anyAddress = everyInterface;
    }

    void check(@Nullable String host, @Nullable String origin) {
        String authority = host == null ? "" : host.toLowerCase(Locale.ROOT);
        String name = authority.replaceFirst(":\\d+$", "");
        if (!names.contains(name) && !(anyAddress && ADDRESS.matcher(name).matches())) {
            throw new HttpRefusal(
                    403,
                    "foreign-host",
                    "this server does not answer to \"" + name + "\". Start it with --allow-host NAME if it should.");
        }
        if (origin != null
                && !origin.equalsIgnoreCase("http://" + authority)
                && !origin.equalsIgnoreCase("https://" + authority)) {
            throw new HttpRefusal(403, "foreign-origin", "pages from " + origin + " may not use this server.");
        }
    }
}
