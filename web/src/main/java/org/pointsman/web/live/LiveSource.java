package org.pointsman.web.live;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that brings a desk its events, on a thread of its own. */
public interface LiveSource extends AutoCloseable {
    /**
     * How it is doing.
     *
     * @param kind {@code feed} or {@code replay}
     * @param name without the query of a URL, which may hold a key
     * @param stale whether the desk may be missing what is happening
     * @param age the seconds since it last had fresh news; null if it never had any
     * @param problem why the last attempt failed; null if it did not
     * @param notes what it said that could not be used
     */
    record Status(
            String kind,
            String name,
            boolean stale,
            @Nullable Long age,
            @Nullable String problem,
            List<String> notes) {}

    Status status();

    void start();

    @Override
    void close();
}
