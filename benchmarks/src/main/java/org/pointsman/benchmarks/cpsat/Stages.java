package org.pointsman.benchmarks.cpsat;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;
import org.pointsman.station.route.RouteNode;
import org.pointsman.station.route.Routes;

/**
 * A train's route graph in stages. A node's stage is the most moves that can lead to it, so a route meets each stage at
 * most once, and all alternatives of a stage can share one start variable.
 */
final class Stages {
    /** Where a route may begin; only an origin has a platform there. */
    record Root(@Nullable Platform platform, RouteNode node) {}

    private final Train train;
    private final List<Root> roots = new ArrayList<>();
    private final Map<RouteNode, Integer> stages = new LinkedHashMap<>();

    Stages(Train train, Routes routes) {
        this.train = train;
        if (train.type() == TrainType.ORIGIN) {
            train.platforms().forEach(platform -> roots.add(new Root(platform, routes.leaving(train, platform))));
        } else {
            roots.add(new Root(null, routes.entering(train)));
        }
        roots.removeIf(root -> root.node.steps().isEmpty());
        if (roots.isEmpty()) {
            throw new IllegalArgumentException(
                    "train " + train.id() + " has no route: the CP-SAT model serves every train");
        }
        roots.forEach(root -> place(root.node, 0));
    }

    private void place(RouteNode node, int stage) {
        if (stages.getOrDefault(node, -1) < stage) {
            stages.put(node, stage);
            for (RouteNode.Step step : node.steps()) {
                RouteNode next = step.next();
                if (next != null) {
                    place(next, stage + 1);
                }
            }
        }
    }

    Train train() {
        return train;
    }

    List<Root> roots() {
        return roots;
    }

    Set<RouteNode> nodes() {
        return stages.keySet();
    }

    int of(RouteNode node) {
        return requireNonNull(stages.get(node));
    }

    int count() {
        return Collections.max(stages.values()) + 1;
    }

    int departure() {
        Integer departure = train.departure();
        return departure == null ? 0 : departure;
    }

    int runTime(RouteNode.Step step) {
        return step.itinerary().timing(train.category()).runTime();
    }

    /** The least time from the start of a move to that of the next, or to the train's end. */
    int duration(RouteNode.Step step) {
        return runTime(step) + (step.stop() == null ? 0 : train.minDwell());
    }

    /** No route's run times add up to more. */
    long longestRun() {
        int[] longest = new int[count()];
        stages.forEach((node, stage) ->
                node.steps().forEach(step -> longest[stage] = Math.max(longest[stage], runTime(step))));
        return Arrays.stream(longest).asLongStream().sum();
    }

    /** The nodes from which a move can start less than {@code time} after one from this node, itself included. */
    Set<RouteNode> within(RouteNode node, int time) {
        Set<RouteNode> near = new LinkedHashSet<>();
        if (time > 0) {
            near.add(node);
            for (RouteNode.Step step : node.steps()) {
                RouteNode next = step.next();
                if (next != null) {
                    near.addAll(within(next, time - duration(step)));
                }
            }
        }
        return near;
    }
}
