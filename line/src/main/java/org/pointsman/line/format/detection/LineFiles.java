package org.pointsman.line.format.detection;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Pattern;
import org.pointsman.common.input.HeapGuard;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.json.JsonValue;
import org.pointsman.line.format.base.LineFile;
import org.pointsman.line.format.displib.DisplibFile;
import org.pointsman.line.format.facts.Facts;
import org.pointsman.line.format.flatland.FlatlandFile;
import org.pointsman.line.format.norway.DelayObjective;
import org.pointsman.line.format.norway.NorwayFile;
import org.pointsman.line.format.rsp.RspFile;
import org.pointsman.line.format.trp.TrpFile;

/** Reads a line problem in whichever format its content shows. */
public final class LineFiles {
    private static final String FORMATS = "Give a DISPLIB problem, a Norwegian instance, the facts of a Train"
            + " Rescheduling Problem, RSP route graphs or a Flatland grid. A solution comes after its problem.";
    private static final Pattern NORWEGIAN = Pattern.compile("(?m)^[^%\\n]{0,200}\\b(TrainId|BaseTime) ?=");
    private static final Pattern FACT = Pattern.compile("(?m)^\\h*+[a-z]\\w*+\\s*+\\(");

    private LineFiles() {}

    public static LineFile read(Source source, FormatOptions options, Warnings warnings) {
        return HeapGuard.reading(source.name(), () -> recognise(source, options, warnings));
    }

    private static LineFile recognise(Source source, FormatOptions options, Warnings warnings) {
        String text = source.text().stripLeading();
        if (text.isEmpty()) {
            throw new InputException(source.name(), "the file is empty", "Check that it is the right file.");
        } else if (text.startsWith("{") || text.startsWith("[") || text.contains("\"trains\":")) {
            JsonValue root = displib(JsonValue.parse(source));
            options.allowOnly("", source.name(), "a DISPLIB problem");
            return DisplibFile.read(root, warnings);
        } else if (NORWEGIAN.matcher(text).find()) {
            options.allowOnly("--objective", source.name(), "a Norwegian instance");
            return NorwayFile.read(source, requireNonNullElse(options.objective(), DelayObjective.LINEAR));
        } else if (FACT.matcher(text).find()) {
            return facts(source, options, warnings);
        }
        throw unknown(source);
    }

    private static LineFile facts(Source source, FormatOptions options, Warnings warnings) {
        Facts facts = Facts.read(source, warnings);
        if (TrpFile.recognises(facts)) {
            options.allowOnly("--reroute", source.name(), "a Train Rescheduling Problem");
            return TrpFile.read(facts, options.reroute());
        } else if (FlatlandFile.recognises(facts)) {
            options.allowOnly("--routes", source.name(), "a Flatland grid");
            return FlatlandFile.read(facts, requireNonNullElse(options.routes(), FlatlandFile.DEFAULT_ROUTES));
        } else if (RspFile.recognises(facts)) {
            options.allowOnly("", source.name(), "RSP route graphs");
            return RspFile.read(facts);
        }
        throw unknown(source);
    }

    private static JsonValue displib(JsonValue root) {
        Source source = root.source();
        if (!root.isObject()) {
            throw unknown(source);
        }
        JsonValue format = root.find("format");
        if (root.find("segments") != null
                || (format != null && format.isText() && format.text().startsWith("pointsman-"))) {
            throw new InputException(
                    source.name(),
                    "this file belongs to a station, not to a line",
                    "Use pointsman plan STATION TIMETABLE, or pointsman validate.");
        } else if (root.find("trains") != null || root.find("objective") != null) {
            return root;
        } else if (root.find("events") != null) {
            throw new InputException(source.name(), "this is a solution, not a problem", "Name the problem first.");
        }
        throw unknown(source);
    }

    private static InputException unknown(Source source) {
        return new InputException(source.name(), "this is no line problem in a known format", FORMATS);
    }
}
