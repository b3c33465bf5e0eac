package org.pointsman.infrastructure.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pointsman.common.json.JsonValue;
import org.pointsman.infrastructure.dynamics.TrainClass;

/** A class of train as a layout file has it: a built-in class with changes, or all the figures of a new one. */
final class ClassFields {
    static final String NAMES = "like length mass rotatingMass maxSpeed braking tractiveEffort resistance stops";

    private ClassFields() {}

    static TrainClass read(JsonValue json) {
        String id = json.get("id").id();
        JsonValue like = json.find("like");
        String model = like == null ? id : like.id();
        TrainClass base = TrainClass.builtIn(model).orElse(null);
        if (base == null) {
            if (like != null || json.find("tractiveEffort") == null) {
                throw (like == null ? json.get("id") : like)
                        .error(
                                "there is no built-in class \"" + model + "\"",
                                "Give \"like\" one of suburban, regional, intercity and freight, or give all the class's figures.");
            }
            List.of("length", "mass", "maxSpeed").forEach(json::get);
            base = TrainClass.REGIONAL;
        }
        List<TrainClass.Effort> effort = new ArrayList<>();
        for (JsonValue pair : json.optionalItems("tractiveEffort")) {
            List<JsonValue> parts = parts(pair, 2, "[km/h, newtons]");
            double least = effort.isEmpty() ? 0 : effort.get(effort.size() - 1).speed();
            effort.add(new TrainClass.Effort(
                    LayoutReader.number(parts.get(0), least, 1000), LayoutReader.number(parts.get(1), 0, 1e8)));
        }
        JsonValue drag = json.find("resistance");
        TrainClass.Resistance resistance = base.resistance();
        if (drag != null) {
            List<Double> terms = parts(drag, 3, "[A, B, C], for A + Bv + Cv² newtons at v km/h").stream()
                    .map(term -> LayoutReader.number(term, 0, 1e7))
                    .toList();
            resistance = new TrainClass.Resistance(terms.get(0), terms.get(1), terms.get(2));
        }
        JsonValue stops = json.find("stops");
        return new TrainClass(
                id,
                LayoutReader.number(json, "length", 5, 5_000, base.length()),
                LayoutReader.number(json, "mass", 1, 100_000, base.mass()),
                LayoutReader.number(json, "rotatingMass", 1, 2, base.rotatingMass()),
                LayoutReader.number(json, "maxSpeed", 5, 600, base.maxSpeed()),
                LayoutReader.number(json, "braking", 0.05, 5, base.braking()),
                effort.isEmpty() ? base.tractiveEffort() : effort,
                resistance,
                stops == null ? base.stops() : stops.bool());
    }

    private static List<JsonValue> parts(JsonValue json, int count, String form) {
        if (json.items().size() != count) {
            throw json.error("this needs " + count + " numbers", "Write " + form + ".");
        }
        return json.items();
    }

    static void write(TrainClass train, Map<String, Object> fields) {
        TrainClass.Resistance drag = train.resistance();
        fields.put("length", train.length());
        fields.put("mass", train.mass());
        fields.put("rotatingMass", train.rotatingMass());
        fields.put("maxSpeed", train.maxSpeed());
        fields.put("braking", train.braking());
        fields.put("stops", train.stops());
        fields.put("resistance", List.of(drag.constant(), drag.linear(), drag.quadratic()));
        fields.put(
                "tractiveEffort",
                train.tractiveEffort().stream()
                        .map(at -> List.of(at.speed(), at.force()))
                        .toList());
    }
}
