package org.pointsman.web.picture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;

/**
 * A bar of the platform occupation diagram.
 *
 * @param standing the train stands at the platform; otherwise it has only reserved the platform's track
 * @param forms the train that its stock goes on as, whose bar follows without a gap
 */
public record Occupation(int train, int platform, int from, int until, boolean standing, @Nullable Integer forms) {

    /** Reservations first, so that the stands are drawn over them. */
    static List<Occupation> of(Station station, List<TrainPicture> trains) {
        Map<Integer, List<Integer>> platformsAt = new HashMap<>();
        for (Platform platform : station.platforms()) {
            for (Segment segment : platform.segments()) {
                platformsAt
                        .computeIfAbsent(segment.index(), unused -> new ArrayList<>())
                        .add(platform.index());
            }
        }
        Map<String, TrainPicture> byId = new HashMap<>();
        Map<String, Integer> formed = new HashMap<>();
        List<Occupation> bars = new ArrayList<>();
        for (int index = 0; index < trains.size(); index++) {
            TrainPicture train = trains.get(index);
            byId.put(train.id(), train);
            if (train.formedBy() != null && !train.moves().isEmpty()) {
                formed.put(train.formedBy(), index);
            }
            bars.addAll(reserved(index, train, platformsAt));
        }
        for (int index = 0; index < trains.size(); index++) {
            TrainPicture train = trains.get(index);
            stand(index, train, byId.get(train.formedBy()), formed.get(train.id()))
                    .ifPresent(bars::add);
        }
        return bars;
    }

    private static List<Occupation> reserved(int index, TrainPicture train, Map<Integer, List<Integer>> platformsAt) {
        Map<List<Integer>, Occupation> byPlatformAndMove = new LinkedHashMap<>();
        for (int[] hold : train.holds()) {
            for (int platform : platformsAt.getOrDefault(hold[0], List.of())) {
                byPlatformAndMove.merge(
                        List.of(platform, hold[3]),
                        new Occupation(index, platform, hold[1], hold[2], false, null),
                        (one, other) -> one.until > other.until ? one : other);
            }
        }
        return List.copyOf(byPlatformAndMove.values());
    }

    private static Optional<Occupation> stand(
            int index, TrainPicture train, @Nullable TrainPicture stock, @Nullable Integer forms) {
        int firstHeld = train.holds().stream().mapToInt(hold -> hold[1]).min().orElse(Times.NEVER);
        int lastHeld = train.holds().stream().mapToInt(hold -> hold[2]).max().orElse(Times.BEGINNING);
        Integer from = train.type().equals("origin")
                ? (stock == null ? Integer.valueOf(firstHeld) : stock.end())
                : train.arrival();
        Integer until = forms != null ? train.end() : train.departure();
        if (train.platform() == null || from == null) {
            return Optional.empty();
        }
        int leaves = until == null ? lastHeld : until;
        return Optional.of(new Occupation(index, train.platform(), Math.min(from, leaves), leaves, true, forms));
    }
}
