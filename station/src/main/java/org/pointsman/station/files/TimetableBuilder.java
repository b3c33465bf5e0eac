package org.pointsman.station.files;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pointsman.common.json.Catalogue;
import org.pointsman.common.json.InputErrors;
import org.pointsman.common.json.JsonValue;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;

/** Collects trains, and checks what concerns more than one of them: ids, turnrounds and who stands where. */
final class TimetableBuilder {
    static final int DEFAULT_PENALTY = 60;

    /** {@code at} is what to blame if the origin does not fit the other trains. */
    private record Entry(JsonValue at, Train train) {}

    private final InputErrors problems;
    private final TrainBuilder builder;
    private final Catalogue<Train> trains = new Catalogue<>("train");
    private final List<Entry> origins = new ArrayList<>();
    private final Map<String, Train> formedFrom = new HashMap<>();
    private final Map<Segment, Train> standingOn = new HashMap<>();

    TimetableBuilder(Station station, InputErrors problems) {
        this.problems = problems;
        builder = new TrainBuilder(station, problems);
    }

    void add(TrainFields fields) {
        trains.declare(fields.get("id"));
        Train train = builder.build(fields);
        JsonValue at = fields.find(train.formedBy() == null ? "platforms" : "formedBy");

        add(train, at == null ? fields.at() : at);
    }

    /** Adds a train that has been checked on its own. */
    void add(Train train, JsonValue at) {
        trains.put(train.id(), train);
        if (train.type() == TrainType.ORIGIN) {
            origins.add(new Entry(at, train));
        }
    }

    /** These trains will not run, so they take up no platform and no stock. */
    void overlook(Set<String> ids) {
        origins.removeIf(origin -> ids.contains(origin.train().id()));
    }

    /** This train could not be read, which has been reported. */
    void excuse(String id) {
        trains.excuse(id);
    }

    Timetable build(int platformChangePenalty) {
        Timetable timetable = sound(platformChangePenalty);
        problems.throwIfAny();
        return timetable;
    }

    /** The trains that have no fault; those of the others are left in the problems. */
    Timetable sound(int platformChangePenalty) {
        Set<String> misfits = new HashSet<>();
        origins.forEach(origin -> misfits.add(origin.train().id()));
        problems.each(origins, origin -> {
            if (origin.train().formedBy() != null) {
                checkTurnround(origin.at(), origin.train());
            } else if (origin.train().standsFromStart()) {
                checkStandsAlone(origin.at(), origin.train());
            }
            misfits.remove(origin.train().id());
        });
        List<Train> sound = new ArrayList<>(trains.all());
        sound.removeIf(train -> misfits.contains(train.id()));
        return new Timetable(List.copyOf(sound), platformChangePenalty);
    }

    private void checkTurnround(JsonValue at, Train train) {
        Train stock = trains.resolve(requireNonNull(train.formedBy()), at);
        String formed = "train \"" + train.id() + "\" is formed by \"" + stock.id() + "\", which ";
        if (stock.type() != TrainType.DESTINATION) {
            throw at.error(
                    formed + "is of type " + TrainBuilder.typeName(stock.type()),
                    "Name a destination: only a train that ends here leaves its stock.");
        }
        if (stock.stays()) {
            throw at.error(formed + "stays for good", "Remove \"stays\" from \"" + stock.id() + "\".");
        }
        Train rival = formedFrom.putIfAbsent(stock.id(), train);
        if (rival != null) {
            throw at.error(formed + "already forms \"" + rival.id() + "\"", "Give each of the two its own stock.");
        }
        if (!train.platforms().isEmpty() && Collections.disjoint(train.platforms(), stock.platforms())) {
            throw at.error(
                    formed + "may stop at none of its platforms",
                    "Let the \"platforms\" of the two have one in common.");
        }
    }

    private void checkStandsAlone(JsonValue at, Train train) {
        Platform platform = train.platforms().get(0);
        for (Segment segment : platform.segments()) {
            Train other = standingOn.putIfAbsent(segment, train);
            if (other != null) {
                Platform theirs = other.platforms().get(0);
                String where = theirs.equals(platform)
                        ? "platform \"" + platform.id() + "\""
                        : "segment \"" + segment.id() + "\", which platforms \"" + theirs.id() + "\" and \""
                                + platform.id() + "\" share,";
                throw at.error(
                        "trains \"" + other.id() + "\" and \"" + train.id() + "\" both stand on " + where
                                + " from the start",
                        "Move one to another platform, or give the later one \"fromYard\": true or \"formedBy\".");
            }
        }
    }
}
