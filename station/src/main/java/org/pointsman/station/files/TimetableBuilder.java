package org.pointsman.station.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pointsman.common.json.Catalogue;
import org.pointsman.common.json.InputErrors;
import org.pointsman.common.json.JsonValue;
import org.pointsman.station.model.Connection;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;

/** Collects trains, and checks what concerns more than one of them: ids, stock, connections and who stands where. */
final class TimetableBuilder {
    static final int DEFAULT_PENALTY = 60;

    /** {@code at} is what to blame if the origin does not fit the other trains. */
    private record Entry(JsonValue at, Train train) {}

    private static final List<String> CONNECTION_FIELDS = List.of("from", "to", "minTime", "penalty");

    private final InputErrors problems;
    private final TrainBuilder builder;
    private final Catalogue<Train> trains = new Catalogue<>("train");
    private final List<Entry> origins = new ArrayList<>();
    private final Map<String, List<Platform>> commonPlatforms = new HashMap<>();
    private final List<JsonValue> connections = new ArrayList<>();
    private final Map<Segment, Train> standingOn = new HashMap<>();

    TimetableBuilder(Station station, InputErrors problems) {
        this.problems = problems;
        builder = new TrainBuilder(station, problems);
    }

    void add(TrainFields fields) {
        trains.declare(fields.get("id"));
        Train train = builder.build(fields);
        JsonValue at = fields.find(train.isFormed() ? "formedBy" : "platforms");

        add(train, at == null ? fields.at() : at);
    }

    /** Adds a train that has been checked on its own. */
    void add(Train train, JsonValue at) {
        trains.put(train.id(), train);
        if (train.type() == TrainType.ORIGIN) {
            origins.add(new Entry(at, train));
        }
    }

    /** Notes a connection, which is read once all trains are known. */
    void connect(JsonValue connection) {
        connections.add(connection);
    }

    /** These trains will not run, so they take up no platform and no stock. */
    void ignore(Set<String> ids) {
        origins.removeIf(origin -> ids.contains(origin.train().id()));
    }

    /** This train could not be read, which has been reported. */
    void excuse(String id) {
        trains.excuse(id);
    }

    /**
     * The trains and connections that have no fault, with the penalties and the date of {@code settings}. The faults of
     * the others are added to the errors.
     */
    Timetable build(Timetable settings) {
        Set<String> misfits = new HashSet<>();
        origins.forEach(origin -> misfits.add(origin.train().id()));
        problems.each(origins, origin -> {
            if (origin.train().isFormed()) {
                checkStock(origin.at(), origin.train());
            } else if (origin.train().standsFromStart()) {
                checkStandsAlone(origin.at(), origin.train());
            }
            misfits.remove(origin.train().id());
        });
        List<Train> sound = new ArrayList<>(trains.all());
        sound.removeIf(train -> misfits.contains(train.id()));
        List<Connection> links = new ArrayList<>(settings.connections());
        problems.each(connections, json -> links.add(connection(json)));
        return settings.withConnections(links).withTrains(List.copyOf(sound));
    }

    private Connection connection(JsonValue json) {
        problems.checkFields(json, CONNECTION_FIELDS);
        Train feeder = trains.resolve(json.get("from"));
        Train onward = trains.resolve(json.get("to"));
        String subject = "the connection from \"" + feeder.id() + "\" to \"" + onward.id() + "\" cannot be made: ";
        if (feeder.id().equals(onward.id())) {
            throw json.error(subject + "they are one train", "Give the train a \"minDwell\" instead.");
        } else if (feeder.type() != TrainType.STOP && feeder.type() != TrainType.DESTINATION) {
            throw json.get("from")
                    .error(
                            subject + "the first does not arrive at a platform",
                            "Name a stop or a destination as the feeder.");
        } else if (onward.type() != TrainType.STOP && onward.type() != TrainType.ORIGIN) {
            throw json.get("to")
                    .error(
                            subject + "the second does not leave a platform",
                            "Name a stop or an origin as the train that waits.");
        }
        JsonValue penalty = json.find("penalty");
        return new Connection(
                feeder.id(),
                onward.id(),
                TimeField.duration(json.get("minTime")),
                penalty == null ? null : TimeField.duration(penalty));
    }

    /** All portions use one platform. Those that an earlier portion has ruled out stay ruled out. */
    private void checkStock(JsonValue at, Train train) {
        List<Platform> common = new ArrayList<>(train.platforms());
        boolean eachHasOne = !common.isEmpty();
        for (String id : train.stock()) {
            Train stock = trains.resolve(id, at);
            checkLeavesStock(at, train, stock);
            common.retainAll(commonPlatforms.getOrDefault(id, stock.platforms()));
            eachHasOne &= !stock.platforms().isEmpty();
        }
        // A train that fits no platform at all is reported as unserved, with its length as the reason.
        if (eachHasOne && common.isEmpty()) {
            throw at.error(
                    "train \"" + train.id() + "\" is formed by \"" + String.join("\" and \"", train.stock()) + "\", "
                            + (train.stock().size() == 1
                                            && !commonPlatforms.containsKey(
                                                    train.stock().get(0))
                                    ? "which may stop at none of its platforms"
                                    : "but the portions have no platform in common"),
                    "Let the \"platforms\" of all these trains have one in common that is long enough for each.");
        } else if (eachHasOne) {
            train.stock().forEach(id -> commonPlatforms.put(id, common));
        }
    }

    private static void checkLeavesStock(JsonValue at, Train train, Train stock) {
        String formed = "train \"" + train.id() + "\" is formed by \"" + stock.id() + "\", which ";
        if (stock.type() != TrainType.DESTINATION) {
            throw at.error(
                    formed + "is of type " + TrainBuilder.typeName(stock.type()),
                    "Name a destination: only a train that ends here leaves its stock.");
        }
        if (stock.stays()) {
            throw at.error(formed + "stays for good", "Remove \"stays\" from \"" + stock.id() + "\".");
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
