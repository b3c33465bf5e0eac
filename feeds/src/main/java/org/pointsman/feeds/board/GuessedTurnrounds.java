package org.pointsman.feeds.board;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Station;

/**
 * A board does not say which arrival forms which departure. A train that ends is taken to form the next one of its line
 * from its platform, unless another train is booked there in between.
 */
final class GuessedTurnrounds {
    private static final int MIN_TURNROUND_SECONDS = 120;
    private static final int MAX_TURNROUND_SECONDS = 3600;

    private GuessedTurnrounds() {}

    /** A train that cannot run as it is booked is never linked, since a wrong guess could then lose the other too. */
    static void link(List<Portion> portions, Station station, Predicate<Portion> runsAsBooked) {
        Map<Platform, List<Portion>> byPlatform = portions.stream()
                .filter(portion -> portion.call().platform() != null)
                .sorted(Comparator.comparingInt(
                                (Portion portion) -> portion.call().time())
                        .thenComparing(portion -> portion.arriving))
                .collect(Collectors.groupingBy(
                        portion -> requireNonNull(portion.call().platform())));
        byPlatform.forEach((platform, calls) -> {
            for (int k = 0; k < calls.size(); k++) {
                if (calls.get(k).arriving && calls.get(k).linked.isEmpty() && runsAsBooked.test(calls.get(k))) {
                    link(calls.get(k), calls.subList(k + 1, calls.size()), station.isDivided(platform), runsAsBooked);
                }
            }
        });
    }

    private static void link(Portion in, List<Portion> later, boolean divided, Predicate<Portion> runsAsBooked) {
        for (Portion other : later) {
            int wait = other.call().time() - in.call().time();
            if (!other.arriving
                    && other.linked.isEmpty()
                    && wait >= MIN_TURNROUND_SECONDS
                    && wait <= MAX_TURNROUND_SECONDS
                    && isSameLine(in.lead(), other.lead())
                    && runsAsBooked.test(other)) {
                in.linked.add(other);
                other.linked.add(in);
                in.guessed = true;
                other.guessed = true;
                return;
            }
            // Another train can use the other section meanwhile, if it too begins or ends here.
            boolean passesBy = divided && in.call().inSector() && other.call().inSector() && !other.isHalfOfStop();
            if (wait > MAX_TURNROUND_SECONDS || !passesBy) {
                return;
            }
        }
    }

    private static boolean isSameLine(BoardRow in, BoardRow out) {
        boolean sameLength =
                in.length() == null || out.length() == null || in.length().equals(out.length());
        return sameLength
                && in.line().equals(out.line())
                && TrainKinds.product(in).equals(TrainKinds.product(out));
    }
}
