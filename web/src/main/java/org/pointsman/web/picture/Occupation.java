package org.pointsman.web.picture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;

/**
 * A bar of the platform occupation diagram.
 *
 * @param platform a whole platform, or a section
 * @param standing the train stands at the platform; otherwise it has only reserved the platform's track
 * @param forms the first train that its stock goes on as, whose bar follows without a gap
 * @param lane stands that share a platform at the same time lie in different lanes, counted from 0
 * @param lanes how many lanes the platform's row is cut into at this bar
 */
public record Occupation(
        int train, int platform, int from, int until, boolean standing, @Nullable Integer forms, int lane, int lanes) {
    /** Reservations first, so that the stands are drawn over them. */
    public static List<Occupation> of(Station station, List<TrainPicture> trains) {
        Map<Integer, Set<Integer>> platformsAt = new HashMap<>();
        for (Platform platform : station.platforms()) {
            for (Segment segment : platform.segments()) {
                platformsAt
                        .computeIfAbsent(segment.index(), unused -> new TreeSet<>())
                        .add(platform.whole().index());
            }
        }
        Map<String, TrainPicture> byId = new HashMap<>();
        Map<String, Integer> formed = new HashMap<>();
        List<Occupation> bars = new ArrayList<>();
        for (int index = 0; index < trains.size(); index++) {
            TrainPicture train = trains.get(index);
            byId.put(train.id(), train);
            for (String stock : train.moves().isEmpty() ? List.<String>of() : train.stock()) {
                formed.putIfAbsent(stock, index);
            }
            bars.addAll(reserved(index, train, platformsAt));
        }
        Map<Integer, List<Occupation>> rows = new TreeMap<>();
        for (int index = 0; index < trains.size(); index++) {
            TrainPicture train = trains.get(index);
            Integer forms = formed.get(train.id());
            Integer handedOver = forms == null ? null : formedAt(trains.get(forms), byId);
            stand(index, train, formedAt(train, byId), handedOver, forms).ifPresent(bar -> rows.computeIfAbsent(
                            station.platforms().get(bar.platform).whole().index(), unused -> new ArrayList<>())
                    .add(bar));
        }
        rows.values().forEach(row -> bars.addAll(inLanes(row)));
        return bars;
    }

    private static List<Occupation> reserved(int index, TrainPicture train, Map<Integer, Set<Integer>> platformsAt) {
        Map<List<Integer>, Occupation> byPlatformAndMove = new LinkedHashMap<>();
        for (int[] hold : train.holds()) {
            for (int platform : platformsAt.getOrDefault(hold[0], Set.of())) {
                byPlatformAndMove.merge(
                        List.of(platform, hold[3]),
                        new Occupation(index, platform, hold[1], hold[2], false, null, 0, 1),
                        (one, other) -> one.until > other.until ? one : other);
            }
        }
        return List.copyOf(byPlatformAndMove.values());
    }

    /** When the last of its stock is ready; null if it has none. */
    private static @Nullable Integer formedAt(TrainPicture train, Map<String, TrainPicture> byId) {
        Integer ready = train.stock().stream()
                .map(byId::get)
                .filter(Objects::nonNull)
                .map(TrainPicture::end)
                .filter(Objects::nonNull)
                .max(Integer::compare)
                .orElse(null);
        return ready == null || train.departure() == null ? ready : Integer.valueOf(Math.min(ready, train.departure()));
    }

    private static Optional<Occupation> stand(
            int index,
            TrainPicture train,
            @Nullable Integer formedAt,
            @Nullable Integer handedOver,
            @Nullable Integer forms) {
        int firstHeld = train.holds().stream().mapToInt(hold -> hold[1]).min().orElse(Times.NEVER);
        int lastHeld = train.holds().stream().mapToInt(hold -> hold[2]).max().orElse(Times.BEGINNING);
        Integer from = train.type().equals("origin")
                ? (train.stock().isEmpty() ? Integer.valueOf(firstHeld) : formedAt)
                : train.arrival();
        Integer until = handedOver != null ? handedOver : train.departure();
        if (train.platform() == null || from == null) {
            return Optional.empty();
        }
        int leaves = until == null ? lastHeld : until;
        return Optional.of(new Occupation(index, train.platform(), Math.min(from, leaves), leaves, true, forms, 0, 1));
    }

    /** Greedy colouring of intervals. Each run of overlapping stands is cut into as few lanes as it needs. */
    private static List<Occupation> inLanes(List<Occupation> row) {
        row.sort(Comparator.comparingInt(Occupation::from).thenComparingInt(Occupation::until));
        List<Occupation> placed = new ArrayList<>();
        for (int first = 0; first < row.size(); first = placed.size()) {
            List<Integer> freeAt = new ArrayList<>();
            List<Integer> lanes = new ArrayList<>();
            for (Occupation bar : row.subList(first, row.size())) {
                if (!freeAt.isEmpty() && bar.from >= Collections.max(freeAt)) {
                    break;
                }
                int lane = IntStream.range(0, freeAt.size())
                        .filter(k -> freeAt.get(k) <= bar.from)
                        .findFirst()
                        .orElse(freeAt.size());
                if (lane == freeAt.size()) {
                    freeAt.add(bar.until);
                }
                freeAt.set(lane, bar.until);
                lanes.add(lane);
            }
            for (int lane : lanes) {
                Occupation bar = row.get(placed.size());
                placed.add(new Occupation(
                        bar.train, bar.platform, bar.from, bar.until, true, bar.forms, lane, freeAt.size()));
            }
        }
        return placed;
    }
}
