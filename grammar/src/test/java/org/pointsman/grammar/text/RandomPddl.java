package org.pointsman.grammar.text;

import java.util.SplittableRandom;

/** Random text in the whole language, over the declarations of {@link Texts}. */
final class RandomPddl {
    private final SplittableRandom random;

    RandomPddl(long seed) {
        random = new SplittableRandom(seed);
    }

    String operators() {
        String head = " :parameters (?any ?t - train ?x - (either express platform))";
        return "(:action a" + head + " :precondition " + condition(3) + " :effect " + effect(3) + ")\n"
                + "(:event e" + head + " :precondition " + condition(2) + " :effect " + effect(2) + ")\n"
                + "(:process p" + head + " :effect (decrease (clock) (* #t " + value(2) + ")))\n"
                + "(:durative-action d" + head + " :duration (<= ?duration " + value(1) + ")"
                + " :condition (" + pick("at start ", "over all ", "at end ") + condition(2) + ")"
                + " :effect (and (increase clock #t) (" + pick("at start ", "at end ") + effect(2) + ")))\n"
                + "(:constraint c" + head + " :condition " + condition(2) + ")";
    }

    String problemSections() {
        return "(:init (at t1 p1) (= (speed t1) " + random.nextDouble(-9, 9) + ")"
                + " (at 2.5 " + pick("(open)", "(not (open))", "(= clock -1)") + "))\n"
                + "(:goal (exists (?t - train) " + condition(3) + "))\n"
                + pick("", "(:metric minimize (+ (total-time) clock))", "(:metric maximize (speed t1))");
    }

    /** The text with one word or bracket dropped, or replaced by another of the same text. */
    String damage(String text) {
        String[] tokens = text.replace("(", " ( ").replace(")", " ) ").split(" +", -1);
        tokens[random.nextInt(tokens.length)] = random.nextBoolean() ? "" : pick(tokens);
        return String.join(" ", tokens);
    }

    private String condition(int depth) {
        return switch (random.nextInt(depth == 0 ? 2 : 6)) {
            case 0 -> pick("(open)", "(at ?t p1)", "(= ?t t1)", "()");
            case 1 -> "(" + pick("<", "<=", "=", ">=", ">") + " " + value(2) + " " + value(1) + ")";
            case 2, 3 -> "(" + pick("and ", "or ", "imply ") + condition(depth - 1) + condition(depth - 1) + ")";
            case 4 -> "(not " + condition(depth - 1) + ")";
            default -> "(" + pick("forall", "exists") + " (?t - express) " + condition(depth - 1) + ")";
        };
    }

    private String effect(int depth) {
        return switch (random.nextInt(depth == 0 ? 2 : 5)) {
            case 0 -> pick("(open)", "(not (at ?t p1))", "(and)");
            case 1 ->
                "(" + pick("assign", "increase", "decrease", "scale-up", "scale-down") + " (speed ?t) " + value(2)
                        + ")";
            case 2 -> "(and " + effect(depth - 1) + effect(depth - 1) + ")";
            case 3 -> "(when " + condition(depth - 1) + effect(depth - 1) + ")";
            default -> "(forall (?t - express) " + effect(depth - 1) + ")";
        };
    }

    private String value(int depth) {
        return switch (random.nextInt(depth == 0 ? 2 : 5)) {
            case 0 -> Double.toString(random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-9, 20)));
            case 1 -> pick("clock", "(speed ?t)", "0", "-3");
            case 2 ->
                "(" + pick("-", "abs", "sin", "cos", "tan", "asin", "acos", "atan") + " " + value(depth - 1) + ")";
            case 3 ->
                "(" + pick("+", "-", "*", "/", "^", "atan2") + " " + value(depth - 1) + " " + value(depth - 1) + ")";
            default -> "(" + pick("+", "*") + " " + value(depth - 1) + " 2 " + value(depth - 1) + ")";
        };
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
