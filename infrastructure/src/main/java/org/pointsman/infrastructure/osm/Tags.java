package org.pointsman.infrastructure.osm;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What OpenStreetMap's railway tags mean. */
final class Tags {
    /** The kinds of track that have stations, in order of preference where two stations share a name. */
    static final List<String> MODES = List.of("rail", "narrow_gauge", "light_rail", "subway");

    private static final Set<String> KEYS = Set.of(
            "railway",
            "public_transport",
            "name",
            "ref",
            "local_ref",
            "service",
            "usage",
            "train",
            "tram",
            "bus",
            "subway",
            "light_rail",
            "station",
            "layer",
            "bridge",
            "tunnel",
            "incline",
            "oneway",
            "maxspeed",
            "maxspeed:forward",
            "maxspeed:backward",
            "railway:track_ref",
            "railway:preferred_direction",
            "railway:switch",
            "railway:turnout_side",
            "railway:maxspeed:diverging",
            "railway:maxspeed:straight",
            "railway:signal:direction",
            "railway:signal:main",
            "railway:signal:combined",
            "railway:signal:minor",
            "railway:signal:main:deactivated",
            "railway:signal:combined:deactivated");
    private static final Pattern SPEED = Pattern.compile("(\\d{1,3}(?:\\.\\d+)?) ?(mph)?.*");
    private static final Pattern INCLINE = Pattern.compile("(-?\\d{1,3}(?:\\.\\d+)?) ?([%‰])");
    private static final Pattern PLATFORM = Pattern.compile(
            "(?:\\p{L}{2,}\\.? ?(?=\\d)|\\p{L}{4,} )?(\\d{1,3} ?\\p{L}{0,2}|\\p{L}\\d{0,2}|[IVX]{1,4})");

    private Tags() {}

    static boolean matters(String key) {
        return KEYS.contains(key);
    }

    static void put(Map<String, String> tags, @Nullable String key, @Nullable String value) {
        if (key != null && value != null && matters(key)) {
            tags.put(key, value);
        }
    }

    static boolean is(Map<String, String> tags, String key, String... values) {
        return Arrays.asList(values).contains(tags.get(key));
    }

    static boolean isPlatform(Map<String, String> tags) {
        return is(tags, "railway", "platform", "platform_edge")
                || (is(tags, "public_transport", "platform") && is(tags, "train", "yes"));
    }

    static boolean isStation(Map<String, String> tags) {
        return tags.containsKey("name")
                && (is(tags, "railway", "station", "halt")
                        || (is(tags, "public_transport", "station") && is(tags, "train", "yes")));
    }

    /** For a node on a track. */
    static boolean isStop(Map<String, String> tags) {
        return is(tags, "railway", "stop") || is(tags, "public_transport", "stop_position");
    }

    static boolean isMainSignal(Map<String, String> tags) {
        return Stream.of("railway:signal:main", "railway:signal:combined")
                .anyMatch(
                        key -> tags.containsKey(key) && !is(tags, key, "no") && !is(tags, key + ":deactivated", "yes"));
    }

    /** Whether a signal faces the trains that run along its way, or those that run against it. */
    static boolean faces(Map<String, String> tags, boolean alongWay) {
        return is(tags, "railway:signal:direction", "both", alongWay ? "forward" : "backward");
    }

    static boolean isYard(Map<String, String> tags) {
        return is(tags, "service", "yard", "spur") || is(tags, "usage", "industrial", "military");
    }

    static boolean isUnderground(Map<String, String> tags) {
        return tags.getOrDefault("layer", "").startsWith("-") || is(tags, "tunnel", "yes");
    }

    /** In whole km/h, or NaN. */
    static double speed(Map<String, String> tags, String key) {
        Matcher speed = SPEED.matcher(tags.getOrDefault(key, ""));
        double value = speed.matches()
                ? Math.floor(Double.parseDouble(speed.group(1)) * (speed.group(2) == null ? 1 : 1.609))
                : 0;
        return value >= 1 && value <= 500 ? value : Double.NaN;
    }

    /** The limit along a way or against it, or else that of the other direction, or NaN. */
    static double speed(Map<String, String> tags, boolean alongWay) {
        String own = alongWay ? "maxspeed:forward" : "maxspeed:backward";
        return Stream.of(own, "maxspeed", "maxspeed:forward", "maxspeed:backward")
                .mapToDouble(key -> speed(tags, key))
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** In per mille, rising along the way. */
    static double gradient(Map<String, String> tags) {
        Matcher incline = INCLINE.matcher(tags.getOrDefault("incline", ""));
        double value = incline.matches()
                ? Double.parseDouble(incline.group(1)) * (incline.group(2).equals("%") ? 10 : 1)
                : 0;
        return Math.abs(value) <= 150 ? value : 0;
    }

    /** 1 if trains usually run along the way, -1 if against it, and 0 if both or unknown. */
    static int usual(Map<String, String> tags) {
        if (is(tags, "railway:preferred_direction", "forward") || is(tags, "oneway", "yes")) {
            return 1;
        }
        return is(tags, "railway:preferred_direction", "backward") || is(tags, "oneway", "-1") ? -1 : 0;
    }

    /** The platform numbers of a stop or a platform: "1;2" is two, "Voie 4" is 4, and a stop code is none. */
    static List<String> platformNumbers(Map<String, String> tags) {
        for (String key : List.of("local_ref", "ref", "railway:track_ref")) {
            List<String> numbers = Arrays.stream(tags.getOrDefault(key, "").split("[;,/+&]"))
                    .map(part -> PLATFORM.matcher(part.strip()))
                    .filter(Matcher::matches)
                    .map(number -> number.group(1).replace(" ", ""))
                    .distinct()
                    .toList();
            if (!numbers.isEmpty()) {
                return numbers;
            }
        }
        return List.of();
    }
}
