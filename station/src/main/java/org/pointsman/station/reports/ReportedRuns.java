package org.pointsman.station.reports;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainStatus;
import org.pointsman.station.route.RouteNode;
import org.pointsman.station.route.Routes;
import org.pointsman.station.rules.Reservation;
import org.pointsman.station.rules.Reservations;

/**
 * The runs of an earlier plan, as new reports correct them. A train that is reported late loses its run if that had
 * begun. A train that has been seen gets moves that fit the report, dated back as needed; if its further moves are not
 * known, its run is marked as stranded.
 */
public final class ReportedRuns {
    /**
     * Weights that rank routes: first by how likely their platform is, then by how few itineraries the plan's run did
     * not have, and then by running time.
     */
    private static final long WRONG_PLATFORM = 1L << 50;

    private static final long OTHER_ITINERARY = 1L << 30;

    private final Scenario scenario;
    private final Restrictions restrictions;
    private final Map<String, Run> runs = new LinkedHashMap<>();
    private @Nullable Routes routes;

    /** The rest of a route: its first step, and the price by which routes are compared. */
    private record RouteSuffix(RouteNode.Step step, @Nullable RouteSuffix rest, long price) {}

    private ReportedRuns(Scenario scenario) {
        this.scenario = scenario;
        restrictions = scenario.restrictions();
    }

    /** The runs of a plan that held under the restrictions {@code before}, for the trains of the scenario. */
    public static List<Run> of(Restrictions before, Plan plan, Scenario scenario) {
        List<Run> old = new ArrayList<>(plan.under(scenario.timetable()).runs());
        // A run that has not begun is dropped if its train has become an origin, or is no longer one.
        Set<String> origins = plan.runs().stream()
                .map(Run::train)
                .filter(train -> train.entry() == null)
                .map(Train::id)
                .collect(Collectors.toSet());
        old.removeIf(run -> origins.contains(run.train().id()) != (run.train().entry() == null)
                && run.start() >= scenario.restrictions().now());
        if (scenario.restrictions().reports().isEmpty() && before.reports().isEmpty()) {
            return old;
        }
        ReportedRuns corrected = new ReportedRuns(scenario);
        old.forEach(run -> corrected.runs.put(run.train().id(), run));
        // Origins come last, because they leave from where their stock has been put.
        Stream.concat(
                        scenario.trains().stream().filter(train -> train.entry() != null),
                        scenario.trains().stream().filter(train -> train.entry() == null))
                .forEach(train -> corrected.correct(train, before.report(train)));
        corrected.dropDisplacedYardTrains();
        return List.copyOf(corrected.runs.values());
    }

    private void correct(Train train, TrainStatus earlier) {
        TrainStatus report = restrictions.report(train);
        Run old = runs.get(train.id());
        boolean isNew = !report.equals(earlier);
        if (report.isSeen() && (isNew || old == null)) {
            runs.put(train.id(), fitted(train, report, old));
        } else if (isNew && old != null) {
            boolean elsewhere = old.platform() != null && !train.platforms().contains(old.platform());
            int now = restrictions.now();
            boolean overdue = old.start() < now && (report.delay() != null || earlier.isSeen());
            if (overdue && train.fromYard() && !elsewhere) {
                // It still stands at its platform, and need not be fetched again.
                int shift = now - old.start();
                runs.put(
                        train.id(),
                        new Run(
                                train,
                                old.platform(),
                                old.moves().stream()
                                        .map(move -> new Move(move.itinerary(), move.start() + shift))
                                        .toList(),
                                old.stranded()));
            } else if (overdue || (elsewhere && begins(old) < now)) {
                runs.remove(train.id());
            }
        }
    }

    /** When a run first holds track. A train from the yard stands at its platform before its first move. */
    private static int begins(Run run) {
        return run.start() - (run.train().fromYard() ? run.train().minDwell() : 0);
    }

    /** A yard train that was to stand at its platform by now cannot be there if another train is. */
    private void dropDisplacedYardTrains() {
        int now = restrictions.now();
        List<Run> placed = runs.values().stream()
                .filter(run -> begins(run) < now && run.start() >= restrictions.pastUntil(run.train()))
                .toList();
        List<Reservation> past =
                placed.isEmpty() ? List.of() : Reservations.of(scenario, past(scenario, runs.values()));
        for (Run run : placed) {
            List<Segment> platform = requireNonNull(run.platform()).segments();
            if (past.stream()
                    .anyMatch(hold ->
                            hold.until() + restrictions.buffer() > begins(run) && platform.contains(hold.segment()))) {
                runs.remove(run.train().id());
            }
        }
    }

    /** The run of a train that has been seen: its likeliest route, at times that agree with the report. */
    private Run fitted(Train train, TrainStatus report, @Nullable Run old) {
        List<Itinerary> earlier = old == null
                ? List.of()
                : old.moves().stream().map(Move::itinerary).toList();
        Platform platform = null;
        RouteSuffix best = null;
        for (Platform candidate :
                train.entry() == null ? train.platforms() : Collections.<@Nullable Platform>singletonList(null)) {
            RouteSuffix suffix = cheapest(
                    candidate == null ? routes().entering(train) : routes().leaving(train, candidate),
                    train,
                    earlier,
                    new HashMap<>());
            suffix = suffix == null || candidate == null
                    ? suffix
                    : new RouteSuffix(suffix.step, suffix.rest, suffix.price + price(train, candidate));
            if (suffix != null && (best == null || suffix.price < best.price)) {
                best = suffix;
                platform = candidate;
            }
        }
        if (best == null) {
            throw new InputException(
                    "",
                    "train " + train.id() + " is reported at "
                            + (report.platform() == null
                                    ? "a platform"
                                    : "platform " + report.platform().id()) + ", but none of its routes leads that way",
                    "Check the platform. If the train has come or goes another way, change its \"entry\" or \"exit\" under \"trains\".");
        }
        List<Itinerary> route = new ArrayList<>();
        int stop = -1;
        for (RouteSuffix suffix = best; suffix != null; suffix = suffix.rest) {
            stop = suffix.step.stop() == null ? stop : route.size();
            platform = suffix.step.stop() == null ? platform : suffix.step.stop();
            route.add(suffix.step.itinerary());
        }
        boolean sameRoute = old != null && route.equals(earlier) && Objects.equals(old.platform(), platform);
        List<Move> moves = times(train, route, stop, sameRoute ? old : null);
        return new Run(train, platform, moves, moves.size() < route.size());
    }

    /** Keeps the times of an earlier run on the same route as far as they fit. */
    private List<Move> times(Train train, List<Itinerary> route, int stop, @Nullable Run old) {
        TrainStatus report = restrictions.report(train);
        Integer departed = report.departed();
        List<Move> moves = new ArrayList<>();
        if (stop >= 0) {
            Integer planned = old == null ? null : old.arrival();
            int time = report.arrived() != null
                    ? report.arrived()
                    : planned != null && planned <= requireNonNull(departed)
                            ? planned
                            : requireNonNull(departed) - train.minDwell();
            if (old != null && planned != null && planned == time) {
                moves.addAll(old.moves().subList(0, stop + 1));
            }
            for (int move = moves.isEmpty() ? stop : -1; move >= 0; move--) {
                time -= route.get(move).timing(train.category()).runTime();
                moves.add(0, new Move(route.get(move), time));
            }
        }
        Integer leaves = old == null ? null : old.departure();
        if (old != null
                && leaves != null
                && (departed == null ? leaves >= restrictions.now() : leaves.equals(departed))) {
            moves.addAll(old.moves().subList(stop + 1, route.size()));
        } else if (departed != null) {
            for (int time = departed; moves.size() < route.size() && time < restrictions.pastUntil(train); ) {
                Itinerary next = route.get(moves.size());
                moves.add(new Move(next, time));
                time += next.timing(train.category()).runTime();
            }
        }
        return moves;
    }

    /** The lowest-priced route from a node to the end. {@code known} caches the result for each node. */
    private @Nullable RouteSuffix cheapest(
            RouteNode node, Train train, List<Itinerary> earlier, Map<RouteNode, RouteSuffix> known) {
        RouteSuffix best = known.get(node);
        for (RouteNode.Step step : best == null ? node.steps() : List.<RouteNode.Step>of()) {
            RouteSuffix rest = step.next() == null ? null : cheapest(step.next(), train, earlier, known);
            long price = step.itinerary().timing(train.category()).runTime()
                    + (earlier.contains(step.itinerary()) ? 0 : OTHER_ITINERARY)
                    + (step.stop() == null ? 0 : price(train, step.stop()))
                    + (rest == null ? 0 : rest.price);
            if (best == null || price < best.price) {
                best = new RouteSuffix(step, rest, price);
                known.put(node, best);
            }
        }
        return best;
    }

    /** The likeliest platform is that of its stock, then the one that the plan had, then the reported or the booked one. */
    private long price(Train train, Platform platform) {
        List<@Nullable Platform> likely = new ArrayList<>();
        Stream.concat(train.stock().stream(), Stream.of(train.id()))
                .map(runs::get)
                .forEach(run -> likely.add(run == null ? null : run.platform()));
        likely.add(restrictions.report(train).platform());
        likely.add(train.plannedPlatform());
        return WRONG_PLATFORM * (likely.contains(platform) ? likely.indexOf(platform) : likely.size());
    }

    private Routes routes() {
        if (routes == null) {
            routes = new Routes(scenario);
        }
        return routes;
    }

    /** The moves before now as a plan, in which every train that has not finished keeps its track. */
    static Plan past(Scenario scenario, Collection<Run> runs) {
        Map<String, Run> begun = new LinkedHashMap<>();
        for (Run run : runs) {
            int until = scenario.restrictions().pastUntil(run.train());
            if (run.start() < until) {
                begun.put(run.train().id(), run.before(until));
            }
        }
        return new Plan(
                List.copyOf(begun.values()),
                scenario.trains().stream()
                        .filter(train -> train.standsFromStart() && !begun.containsKey(train.id()))
                        .map(train -> new Plan.Unserved(train, ""))
                        .toList());
    }
}
