package org.pointsman.line.format.norway;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Spelling;

/** Reads the text of an instance: for each train a header, and then a line for each track. */
final class NorwayParser {
    /** Leaves room below the model's limit for an objective's steps. */
    static final int MOST_TIME = 999_000_000;

    private static final List<String> HEADER_FIELDS = List.of("TrainId", "Delay", "FreeRun");
    private static final List<String> LEG_FIELDS =
            List.of("AimedDepartureTime", "WaitTime", "BaseTime", "RunTime", "OptSolTime");
    private static final Pattern BLANKS = Pattern.compile("[\\s\\h]+");
    private static final Pattern WHOLE = Pattern.compile("[-+]?[0-9]+");
    private static final String EXAMPLE =
            "A track's line reads: T1 Train6 AimedDepartureTime=0 WaitTime=60 BaseTime=360 RunTime=410";

    /** A train's run over one track, after its stay in the station before. */
    record Leg(int line, String track, int aimed, int stay, int earliest, int run, OptionalInt solved) {}

    private final Source source;
    private final Map<String, List<Leg>> trains = new LinkedHashMap<>();
    private String train = "";
    private int headerLine;
    private int line;

    private NorwayParser(Source source) {
        this.source = source;
    }

    /** Each train's legs by its id, in the file's order. */
    static Map<String, List<Leg>> read(Source source) {
        NorwayParser listing = new NorwayParser(source);
        source.text().lines().forEach(listing::readLine);
        listing.endTrain();
        if (listing.trains.isEmpty()) {
            throw new InputException(source.name(), "the file is empty", "Check that it is the right file.");
        }
        return listing.trains;
    }

    private void readLine(String text) {
        line++;
        List<String> words =
                BLANKS.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
        if (words.stream().anyMatch(word -> word.startsWith("TrainId="))) {
            readHeader(fields(words, HEADER_FIELDS));
        } else if (!words.isEmpty()) {
            readLeg(words);
        }
    }

    private void readHeader(Map<String, String> fields) {
        endTrain();
        train = fields.getOrDefault("TrainId", "");
        headerLine = line;
        if (train.isEmpty()) {
            throw error("TrainId has no value", "Write it as TrainId=6, without blanks.");
        } else if (trains.putIfAbsent(train, new ArrayList<>()) != null) {
            throw error("train " + train + " is listed twice", "Give each train its own TrainId.");
        }
    }

    private void endTrain() {
        List<Leg> legs = trains.get(train);
        if (legs != null && legs.isEmpty()) {
            throw new InputException(source.at(headerLine, 0, "train " + train + " has no tracks", EXAMPLE));
        }
    }

    private void readLeg(List<String> words) {
        List<Leg> legs = trains.get(train);
        if (legs == null) {
            throw error("expected a train's header", "Begin each train with a line such as TrainId=6.");
        } else if (words.size() < 2
                || words.get(0).contains("=")
                || words.get(1).contains("=")) {
            throw error("expected a track, a train and their times", EXAMPLE);
        } else if (!words.get(1).equals("Train" + train)) {
            throw error(
                    "expected Train" + train + " as the second word",
                    "Correct it, or put the other train's header before this line.");
        }
        Map<String, String> fields = fields(words.subList(2, words.size()), LEG_FIELDS);
        legs.add(new Leg(
                line,
                words.get(0),
                number(fields, "AimedDepartureTime", -MOST_TIME),
                number(fields, "WaitTime", 0),
                number(fields, "BaseTime", 0),
                number(fields, "RunTime", 0),
                fields.containsKey("OptSolTime")
                        ? OptionalInt.of(number(fields, "OptSolTime", -MOST_TIME))
                        : OptionalInt.empty()));
    }

    private Map<String, String> fields(List<String> words, List<String> known) {
        Map<String, String> fields = new HashMap<>();
        for (String word : words) {
            int sign = word.indexOf('=');
            if (sign < 0) {
                throw error("expected NAME=VALUE, found \"" + word + "\"", "Write no blanks around = or in a number.");
            }
            String name = word.substring(0, sign);
            if (!known.contains(name)) {
                throw error("unknown field \"" + name + "\"", Spelling.suggest(name, known));
            } else if (fields.put(name, word.substring(sign + 1)) != null) {
                throw error(name + " is given twice", "Remove one.");
            }
        }
        return fields;
    }

    private int number(Map<String, String> fields, String name, int least) {
        String text = fields.get(name);
        if (text == null) {
            throw error(name + " is missing", EXAMPLE);
        } else if (!WHOLE.matcher(text).matches()) {
            throw error(name + ": expected a whole number, found \"" + text + "\"", "Write seconds, in digits.");
        }
        double number = Double.parseDouble(text);
        if (number < least || number > MOST_TIME) {
            throw error(name + " is out of range", "Use a number from " + least + " to " + MOST_TIME + ".");
        }
        return (int) number;
    }

    private InputException error(String cause, String remedy) {
        return new InputException(source.at(line, 0, cause, remedy));
    }
}
