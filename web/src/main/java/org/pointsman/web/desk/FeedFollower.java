package org.pointsman.web.desk;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.station.files.Disruption;
import org.pointsman.station.model.Train;

/**
 * Keeps the desk's incidents in step with a source that states all that it knows each time, as a live feed does.
 *
 * <p>Only what has changed since the source's last snapshot becomes an event. So a dispatcher who overrules or lifts one
 * of its incidents is not overruled in turn, until the source has something new to say about that train.
 */
public final class FeedFollower {
    private final Desk desk;
    private final String source;
    private final Map<List<Object>, String> refusals = new LinkedHashMap<>();
    private Set<List<Object>> previous = Set.of();
    private long day;

    /** {@code source} marks the incidents that come from it. */
    public FeedFollower(Desk desk, String source) {
        this.desk = desk;
        this.source = source;
    }

    /**
     * Takes a snapshot that holds at the time {@code now}. A part that the desk refuses does not hold up the others.
     *
     * @return for each of its parts that has been refused, why
     */
    public List<String> follow(Disruption snapshot, int now) {
        DeskState present = desk.state();
        if (day != present.day().id()) {
            day = present.day().id();
            previous = Set.of();
        }
        Map<String, String> groups = new HashMap<>();
        present.day()
                .scenario()
                .timetable()
                .stockGroups()
                .forEach(group -> group.forEach(
                        train -> groups.put(train.id(), group.get(0).id())));
        List<Incident> stated = News.of(snapshot, source, train -> groups.getOrDefault(train, train))
                .incidents();
        Set<List<Object>> current = stated.stream().map(FeedFollower::statement).collect(Collectors.toSet());
        Set<List<Object>> known = new HashSet<>(previous);
        present.outcome.incidents().all().forEach(incident -> known.add(statement(incident)));
        List<Incident> news = stated.stream()
                .filter(incident -> !known.contains(statement(incident)))
                .toList();
        refusals.keySet().retainAll(current);
        apply(
                news,
                current,
                now,
                (incident, reason) ->
                        refusals.put(statement(incident), String.join(", ", incident.trains()) + ": " + reason));
        previous = current;
        return List.copyOf(refusals.values());
    }

    private static List<Object> statement(Incident incident) {
        return List.of(incident.kind(), incident.content());
    }

    /** Halves a batch that is refused, so that one bad report among many costs only a few repairs. */
    private void apply(
            List<Incident> news, @Nullable Set<List<Object>> current, int now, BiConsumer<Incident, String> refused) {
        try {
            desk.follow(source, base -> amend(base, news, current, now));
        } catch (InputException | NoPlanException | DeskRefusal refusal) {
            if (refusal instanceof DeskRefusal own && own.reason() != DeskRefusal.Reason.UNREACHABLE) {
                throw own;
            } else if (current != null && !news.isEmpty()) {
                apply(List.of(), current, now, refused);
                apply(news, null, now, refused);
            } else if (news.size() > 1) {
                apply(news.subList(0, news.size() / 2), null, now, refused);
                apply(news.subList(news.size() / 2, news.size()), null, now, refused);
            } else {
                news.forEach(incident -> refused.accept(incident, String.valueOf(refusal.getMessage())));
            }
        }
    }

    /** With {@code current}, the source's incidents that are not in it are withdrawn. */
    private @Nullable Amendment amend(
            Outcome base, List<Incident> news, @Nullable Set<List<Object>> current, int time) {
        int now = Math.max(time, Objects.requireNonNullElse(desk.now(), time));
        Set<String> ahead = trainsAhead(base, now);
        List<Incident> withdrawn = base.incidents().all().stream()
                .filter(incident -> current != null
                        && incident.source().equals(source)
                        && !incident.lifted()
                        && !current.contains(statement(incident))
                        && (ahead.containsAll(incident.trains()) || onlyExtendsDwell(incident)))
                .toList();
        return news.isEmpty() && withdrawn.isEmpty()
                ? null
                : Amendment.of(
                        base, base.incidents().exchange(withdrawn, List.of()).add(news, now), now, List.of());
    }

    /** Withdrawing a longer stay cannot contradict what a train has done, so that is safe at any time. */
    private static boolean onlyExtendsDwell(Incident incident) {
        return incident.kind().equals("trains")
                && incident.content().valueStream().allMatch(train -> train.size() == 2 && train.has("minDwell"));
    }

    /** The trains that are still to come. Feeds drop a train that has gone, so only dropping one of these withdraws news. */
    private static Set<String> trainsAhead(Outcome base, int now) {
        Set<String> ahead = Stream.concat(
                        base.day().scenario().trains().stream(), base.situation().scenario().trains().stream())
                .filter(train -> train.earliest() >= now)
                .map(Train::id)
                .collect(Collectors.toCollection(HashSet::new));
        base.plan().runs().stream()
                .filter(run -> run.start() < now)
                .forEach(run -> ahead.remove(run.train().id()));
        return ahead;
    }
}
