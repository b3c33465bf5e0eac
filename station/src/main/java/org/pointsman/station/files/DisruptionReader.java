package org.pointsman.station.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.json.Catalogue;
import org.pointsman.common.json.InputErrors;
import org.pointsman.common.json.JsonValue;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.TrainStatus;

/** Reads disruptions. Which trains exist is checked when a disruption is applied, since an earlier one may add some. */
public final class DisruptionReader {
    private static final List<String> FIELDS =
            List.of("format", "now", "blocked", "trains", "cancel", "held", "reports", "cancelPenalty", "snapshot");
    private static final List<String> REPORT_FIELDS = List.of("train", "delay", "platform", "arrived", "departed");
    private static final List<String> BLOCK_FIELDS = List.of("segment", "platform", "from", "until");
    private static final List<String> HOLD_FIELDS = List.of("train", "until");

    private final Station station;
    private final InputErrors problems;

    private DisruptionReader(Station station, InputErrors problems) {
        this.station = station;
        this.problems = problems;
    }

    public static Disruption read(Source source, Station station, Warnings warnings) {
        return read(JsonValue.parse(source), station, warnings);
    }

    public static Disruption read(JsonValue root, Station station, Warnings warnings) {
        FileFormat.DISRUPTION.check(root);
        root.checkFields(FIELDS, warnings);
        return new DisruptionReader(station, new InputErrors(root.source(), warnings)).disruption(root);
    }

    /** Reads trains to add: one train, a list, or anything with a list of {@code trains}. None may be in the scenario. */
    public static Disruption addedTrains(Source source, Scenario scenario, Warnings warnings) {
        JsonValue root = JsonValue.parse(source);
        List<JsonValue> items = root.isArray()
                ? root.items()
                : root.find("trains") == null
                        ? List.of(root)
                        : root.get("trains").items();
        return addedTrains(items, scenario, new InputErrors(source, warnings));
    }

    static Disruption addedTrains(List<JsonValue> items, Scenario scenario, InputErrors problems) {
        Map<String, TrainFields> trains = new DisruptionReader(scenario.station(), problems).trains(items);
        problems.each(scenario.trains(), train -> {
            TrainFields twin = trains.get(train.id());
            if (twin != null) {
                throw twin.get("id")
                        .error(
                                "there is a train \"" + train.id() + "\" already",
                                "Give the new train another id, or change the old one with --disruption.");
            }
        });
        problems.throwIfAny();
        Disruption.Builder added = new Disruption.Builder();
        added.trains.putAll(trains);
        return added.build();
    }

    private Disruption disruption(JsonValue root) {
        Integer now = time(root, "now");
        Disruption.Builder parts = new Disruption.Builder().now(now);
        problems.each(root.optionalItems("blocked"), json -> parts.blocked.add(block(json, now)));
        parts.trains.putAll(trains(root.optionalItems("trains")));
        problems.each(root.optionalItems("cancel"), json -> parts.cancelled.put(json.id(), json));
        problems.each(root.optionalItems("held"), json -> {
            problems.checkFields(json, HOLD_FIELDS);
            parts.hold(new Disruption.Hold(json.get("train"), TimeField.point(json.get("until"))));
        });
        problems.each(root.optionalItems("reports"), json -> parts.report(report(json)));
        JsonValue penalty = root.find("cancelPenalty");
        problems.attempt(() -> parts.cancelPenalty(penalty == null ? null : TimeField.duration(penalty)));
        if (root.find("snapshot") != null) {
            problems.attempt(() -> parts.snapshot = SnapshotPart.read(root.get("snapshot"), problems));
        }
        problems.throwIfAny();
        return parts.build();
    }

    private Disruption.Report report(JsonValue json) {
        problems.checkFields(json, REPORT_FIELDS);
        JsonValue delay = json.find("delay");
        JsonValue platform = json.find("platform");
        if (delay != null && delay.holdsNumber() && delay.number() < 0) {
            throw delay.error(
                    "a delay cannot be negative",
                    "Report 0. To let a train in early, change its \"entryTime\" under \"trains\".");
        }
        Integer arrived = time(json, "arrived");
        Integer departed = time(json, "departed");
        TrainStatus status = new TrainStatus(
                delay == null ? null : TimeField.duration(delay),
                platform == null
                        ? null
                        : Catalogue.of("platform", "", station.platforms(), Platform::id)
                                .resolve(platform),
                arrived,
                departed);
        if (status.equals(TrainStatus.UNREPORTED)) {
            throw json.error(
                    "the report says nothing",
                    "Give a \"delay\", a \"platform\", or when the train \"arrived\" or \"departed\".");
        } else if (arrived != null && departed != null && departed < arrived) {
            throw json.get("departed")
                    .error(
                            "the train departs at " + Times.clock(departed) + ", before it arrives at "
                                    + Times.clock(arrived),
                            "Correct a time; after midnight, count the hours on from 24.");
        }
        return new Disruption.Report(json.get("train"), status);
    }

    private Map<String, TrainFields> trains(List<JsonValue> items) {
        Catalogue<TrainFields> ids = new Catalogue<>("train");
        Map<String, TrainFields> trains = new LinkedHashMap<>();
        problems.each(items, json -> {
            problems.checkFields(json, TrainFields.NAMES);
            trains.put(ids.declare(json.get("id")), TrainFields.of(json));
        });
        return trains;
    }

    private Disruption.Block block(JsonValue json, @Nullable Integer now) {
        problems.checkFields(json, BLOCK_FIELDS);
        JsonValue segment = json.find("segment");
        if ((segment == null) == (json.find("platform") == null)) {
            throw json.error("a block names one segment or one platform", "Give either \"segment\" or \"platform\".");
        }
        Integer from = time(json, "from");
        Integer until = time(json, "until");
        if (from != null && until != null && until <= from) {
            throw json.get("until")
                    .error(
                            "the block ends at " + Times.clock(until) + ", not after it begins at " + Times.clock(from),
                            "Give a later \"until\"; after midnight, count the hours on from 24.");
        }
        Integer since = from == null && (now == null || until == null || now < until) ? now : from;
        if (segment != null) {
            Segment closed =
                    Catalogue.of("segment", "", station.segments(), Segment::id).resolve(segment);
            return new Disruption.Block("segment", closed.id(), List.of(closed), since, until);
        }
        Platform closed =
                Catalogue.of("platform", "", station.platforms(), Platform::id).resolve(json.get("platform"));
        return new Disruption.Block("platform", closed.id(), closed.segments(), since, until);
    }

    private static @Nullable Integer time(JsonValue json, String field) {
        JsonValue value = json.find(field);
        return value == null ? null : TimeField.point(value);
    }
}
