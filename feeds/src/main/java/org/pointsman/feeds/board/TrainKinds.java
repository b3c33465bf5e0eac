package org.pointsman.feeds.board;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pointsman.feeds.portals.ClassByName;
import org.pointsman.infrastructure.dynamics.TrainClass;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Station;

/** Guesses a train's class from its name, and its length from its class and its platform. */
final class TrainKinds {
    private TrainKinds() {}

    /** The letters before the number, such as "RE". */
    static String product(BoardRow row) {
        return ClassByName.letters(row.train()).toUpperCase(Locale.ROOT);
    }

    static TrainClass kind(BoardRow row) {
        return ClassByName.of(product(row).isEmpty() ? ClassByName.letters(row.line()) : product(row));
    }

    /** Its own class, or a longer one if its tail would otherwise be taken to clear too early; null if the station has none. */
    static @Nullable String category(Portion portion, Set<String> categories) {
        double least = Math.max(portion.length, kind(portion.lead()).length());
        return TrainClass.BUILT_IN.stream()
                .filter(each -> each.stops() && each.length() >= least && categories.contains(each.id()))
                .map(TrainClass::id)
                .findFirst()
                .orElse(null);
    }

    /** The board's lengths, or else the most that the class, the platform and its sectors allow. */
    static double length(Portion portion, Station station) {
        if (portion.rows.stream().allMatch(row -> row.length() != null)) {
            return portion.rows.stream()
                    .mapToDouble(row -> requireNonNull(row.length()))
                    .sum();
        }
        Platform platform = portion.call().platform();
        double room = platform == null
                ? station.platforms().stream()
                        .filter(each -> each.partOf() == null)
                        .mapToDouble(TrainKinds::metres)
                        .max()
                        .orElse(Double.POSITIVE_INFINITY)
                : metres(platform);
        // A train that splits or joins is as long as its portions together, and they are equally long.
        int portions = Math.max(
                portion.linked.size(),
                portion.linked.stream()
                        .mapToInt(other -> other.linked.size())
                        .max()
                        .orElse(1));
        double length = Math.min(
                room,
                Math.min(
                        TrainClass.INTERCITY.length(),
                        portions * kind(portion.lead()).length()));
        if (portion.linked.size() <= 1) {
            length /= portions;
            for (Platform section : station.platforms()) {
                length = portion.call().inSector() && platform != null && platform.equals(section.partOf())
                        ? Math.min(length, metres(section))
                        : length;
            }
        }
        return Math.max(1, Math.floor(length));
    }

    private static double metres(Platform platform) {
        Double length = platform.length();
        return length == null ? Double.POSITIVE_INFINITY : length;
    }
}
