package org.pointsman.station.files;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Spelling;
import org.pointsman.common.json.Catalogue;
import org.pointsman.common.json.InputErrors;
import org.pointsman.common.json.JsonValue;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;

/** Turns one train's raw fields into a {@link Train} of a station, whatever kind of file they come from. */
final class TrainBuilder {
    private static final int MAX_WEIGHT = 10_000;
    static final List<String> TYPES = List.of("stop", "transit", "destination", "origin");

    private final Station station;
    private final InputErrors problems;
    private final Catalogue<Portal> portals;
    private final Catalogue<Platform> platforms;
    private final Set<String> categories;
    private final QuickestRuns quickestRuns;

    TrainBuilder(Station station, InputErrors problems) {
        this.station = station;
        this.problems = problems;
        portals = Catalogue.of("portal", "", station.portals(), Portal::id);
        platforms = Catalogue.of("platform", "", station.platforms(), Platform::id);
        quickestRuns = new QuickestRuns(station);
        categories = station.categories();
    }

    static String typeName(TrainType type) {
        return TYPES.get(type.ordinal());
    }

    Train build(TrainFields fields) {
        String id = fields.get("id").id();
        TrainType type = TrainType.values()[TYPES.indexOf(fields.get("type").oneOf(TYPES))];
        checkFieldsFit(fields, type);
        Portal entry = type == TrainType.ORIGIN ? null : portal(fields, "entry");
        Portal exit = type == TrainType.DESTINATION ? null : portal(fields, "exit");
        JsonValue list = fields.find("platforms");
        List<Platform> named = list == null ? List.of() : platforms.resolveAll(list, fields.subject());
        Platform planned = plannedPlatform(fields, named);
        String category = category(fields);
        JsonValue dwell = fields.find("minDwell");
        JsonValue weight = fields.find("weight");
        JsonValue cancelPenalty = fields.find("cancelPenalty");
        Train train = Train.builder(id, type)
                .entry(entry)
                .exit(exit)
                .earliest(
                        entry == null
                                ? TimeField.point(fields.get("departure"))
                                : entryTime(
                                        fields,
                                        entry,
                                        category,
                                        planned,
                                        named.isEmpty() ? station.platforms() : named))
                .entryTimeDerived(entry != null && fields.find("entryTime") == null)
                .arrival(fields.time("arrival"))
                .departure(fields.time("departure"))
                .minDwell(dwell == null ? 0 : TimeField.duration(dwell))
                .namedPlatforms(named)
                .plannedPlatform(planned)
                .stays(fields.isSet("stays"))
                .fromYard(fields.isSet("fromYard"))
                .stock(fields.ids("formedBy"))
                .guessed(fields.isSet("guessed"))
                .weight(weight == null ? 1 : weight.integer(1, MAX_WEIGHT))
                .category(category)
                .length(LengthField.read(fields.find("length")))
                .cancelPenalty(cancelPenalty == null ? null : TimeField.duration(cancelPenalty))
                .name(fields.id("name"))
                .line(fields.id("line"))
                .build(station);
        if (type == TrainType.ORIGIN) {
            checkOrigin(fields, train);
        }
        return train;
    }

    private static void checkFieldsFit(TrainFields fields, TrainType type) {
        for (String name : TrainFields.NAMES) {
            JsonValue value = fields.find(name);
            if (value == null || fits(name, type)) {
                continue;
            }
            boolean switchedOff = List.of("stays", "fromYard", "guessed").contains(name) && !value.bool();
            if (!switchedOff) {
                String others = Arrays.stream(TrainType.values())
                        .filter(other -> fits(name, other))
                        .map(TrainBuilder::typeName)
                        .collect(Collectors.joining(" or "));
                throw value.error(
                        fields.subject() + " is of type " + typeName(type) + ", which has no \"" + name + "\"",
                        "Remove the field, or change the type to " + others + ".");
            }
        }
    }

    private static boolean fits(String field, TrainType type) {
        return switch (field) {
            case "entry", "entryTime" -> type != TrainType.ORIGIN;
            case "exit" -> type != TrainType.DESTINATION;
            case "arrival" -> type == TrainType.STOP || type == TrainType.DESTINATION;
            case "departure" -> type == TrainType.STOP || type == TrainType.ORIGIN;
            case "minDwell", "plannedPlatform" -> type != TrainType.TRANSIT;
            case "stays" -> type == TrainType.DESTINATION;
            case "fromYard", "formedBy", "guessed" -> type == TrainType.ORIGIN;
            default -> true;
        };
    }

    private Portal portal(TrainFields fields, String kind) {
        JsonValue value = fields.get(kind);
        Portal portal = portals.resolve(value);
        boolean entry = kind.equals("entry");
        if (portal.entry() != entry) {
            String fitting = station.portals().stream()
                    .filter(other -> other.entry() == entry)
                    .map(Portal::id)
                    .collect(Collectors.joining(", "));
            throw value.error(
                    fields.subject() + " has the " + (entry ? "exit" : "entry") + " portal \"" + portal.id()
                            + "\" as its " + kind,
                    fitting.isEmpty()
                            ? "Give the station an " + kind + " portal."
                            : "Use an " + kind + " portal: " + fitting + ".");
        }
        return portal;
    }

    private @Nullable Platform plannedPlatform(TrainFields fields, List<Platform> named) {
        JsonValue value = fields.find("plannedPlatform");
        if (value == null) {
            return null;
        }
        Platform planned = platforms.resolve(value);
        // A disruption may send a train away from its booked platform, which stays the booked one.
        boolean rerouted = fields.find("platforms") != null
                && !fields.get("platforms").source().equals(value.source());
        if (!rerouted
                && !named.isEmpty()
                && named.stream().noneMatch(platform -> platform.whole().equals(planned.whole()))) {
            throw value.error(
                    fields.subject() + " is planned for platform \"" + planned.id() + "\", where it may not stop",
                    "Add it to \"platforms\", or plan one of those.");
        }
        return planned;
    }

    private @Nullable String category(TrainFields fields) {
        String category = fields.id("category");
        if (category != null && !categories.contains(category)) {
            problems.warnOnce(
                    fields.get("category"),
                    "no itinerary has timings for category \"" + category + "\", so the ordinary ones apply",
                    categories.isEmpty()
                            ? "Give the station's itineraries \"categories\", or remove the field."
                            : Spelling.suggest(category, categories));
        }
        return category;
    }

    private int entryTime(
            TrainFields fields,
            Portal entry,
            @Nullable String category,
            @Nullable Platform planned,
            List<Platform> allowed) {
        JsonValue arrival = fields.find("arrival");
        if (arrival == null || fields.find("entryTime") != null) {
            return TimeField.point(fields.get("entryTime"));
        }
        OptionalLong run = planned == null ? OptionalLong.empty() : quickestRuns.to(List.of(planned), entry, category);
        // A train that reaches no platform is reported as unserved later; its entry time then does not matter.
        long approach = run.isPresent()
                ? run.getAsLong()
                : quickestRuns.to(allowed, entry, category).orElse(0);
        long entryTime = TimeField.point(arrival) - approach;
        if (entryTime < 0) {
            throw arrival.error(
                    fields.subject() + " needs " + approach + " s to its platform, so it would enter before 0:00",
                    "Write times just after midnight as 24:00 and on, or give \"entryTime\".");
        }
        return (int) entryTime;
    }

    private static void checkOrigin(TrainFields fields, Train train) {
        if (train.fromYard() && train.isFormed()) {
            throw fields.get("fromYard")
                    .error(
                            fields.subject() + " both comes from the yard and is formed by \""
                                    + train.stock().get(0) + "\"",
                            "Remove \"fromYard\" or \"formedBy\".");
        }
        if (!train.fromYard() && train.minDwell() > 0) {
            throw fields.get("minDwell")
                    .error(
                            fields.subject() + " is an origin with \"minDwell\" that does not come from the yard",
                            !train.isFormed()
                                    ? "Remove the field, or add \"fromYard\": true."
                                    : "Give the turnround time as the \"minDwell\" of \""
                                            + train.stock().get(0) + "\".");
        }
        if (Set.copyOf(train.stock()).size() < train.stock().size()) {
            throw fields.get("formedBy")
                    .error(fields.subject() + " lists a train twice in \"formedBy\"", "List it once.");
        }
        JsonValue named = fields.find("platforms");
        if (train.standsFromStart() && (named == null || train.platforms().size() != 1)) {
            throw (named == null ? fields.at() : named)
                    .error(
                            fields.subject()
                                    + " stands in the station from the start, so it needs exactly one platform",
                            "Name one in \"platforms\", or add \"fromYard\": true or \"formedBy\".");
        } else if (train.standsFromStart() && !train.platforms().get(0).fits(train.length())) {
            throw fields.get("platforms")
                    .error(
                            fields.subject() + " stands at platform \""
                                    + train.platforms().get(0).id() + "\" from the start, but does not fit there",
                            "Name a longer platform, or give the train a \"length\" that fits.");
        }
    }
}
