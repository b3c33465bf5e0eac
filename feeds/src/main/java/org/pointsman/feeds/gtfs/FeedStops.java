package org.pointsman.feeds.gtfs;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Spelling;
import org.pointsman.common.input.Warnings;

/** The stops of a feed, and which of them make up the station in question. */
final class FeedStops {
    private final Map<String, FeedStop> byId = new LinkedHashMap<>();
    private final Set<String> here = new HashSet<>();

    /** The station is {@code chosen} with its platforms. */
    FeedStops(Feed feed, String chosen, Warnings warnings) {
        feed.read("stops.txt", row -> {
            String id = row.text("stop_id");
            String parent = row.optional("parent_station");
            byId.put(
                    id,
                    new FeedStop(
                            id,
                            row.optional("stop_name"),
                            parent.isEmpty() ? id : parent,
                            row.optional("platform_code"),
                            row.decimal("stop_lat"),
                            row.decimal("stop_lon")));
        });
        // Feeds without parent stations have a stop for each platform, so several may be named.
        for (String id : byId.containsKey(chosen) ? List.of(chosen) : List.of(chosen.split(",", -1))) {
            FeedStop stop = byId.get(id.strip());
            if (stop == null) {
                throw new InputException(feed.name(), "there is no stop \"" + id + "\"", suggestion(id));
            } else if (!stop.parent().equals(stop.id()) && here.isEmpty()) {
                warnings.warn(Diagnostic.of(
                        feed.name(),
                        "stop \"" + id + "\" is only a part of the station \"" + stop.parent() + "\"",
                        "For all its trains, give --stop " + stop.parent() + "."));
            }
            here.add(stop.id());
        }
    }

    /** Without a feed, the station's stops are known by their ids alone. */
    FeedStops(List<String> ids) {
        ids.forEach(id -> byId.put(id, new FeedStop(id, "", id, id, Double.NaN, Double.NaN)));
        here.addAll(ids);
    }

    List<FeedStop> atStation() {
        return byId.values().stream().filter(stop -> isHere(stop.id())).toList();
    }

    boolean isHere(String id) {
        return here.contains(id) || here.contains(get(id).parent());
    }

    /** A stop that the feed uses without listing it is known by its id alone. */
    FeedStop get(String id) {
        FeedStop stop = byId.get(id);
        return stop == null ? FeedStop.named(id) : stop;
    }

    private String suggestion(String typed) {
        String word = typed.toLowerCase(Locale.ROOT);
        String named = byId.values().stream()
                .filter(stop -> stop.parent().equals(stop.id())
                        && stop.name().toLowerCase(Locale.ROOT).contains(word))
                .limit(10)
                .map(stop -> stop.id() + " (" + stop.name() + ")")
                .collect(Collectors.joining(", "));
        return named.isEmpty() ? Spelling.suggest(typed, byId.keySet()) : "Give a stop_id, such as: " + named + ".";
    }
}
