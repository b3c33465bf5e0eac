package org.pointsman.grammar.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.grammar.syntax.PlanLexer;
import org.pointsman.grammar.syntax.PlanParser;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.PddlPlan;

/** Parses a plan, line by line. */
final class PlanBuilder {
    private final List<PddlPlan.Step> steps = new ArrayList<>();
    private final FileDiagnostics diagnostics;
    private boolean timed;
    private double end;

    private PlanBuilder(FileDiagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    static PddlPlan parse(Source source) {
        FileDiagnostics diagnostics = new FileDiagnostics(source, Warnings.ignored());
        PlanBuilder builder = new PlanBuilder(diagnostics);
        for (PlanLines.Line line : PlanLines.of(source)) {
            builder.add(line);
        }
        FileDiagnostics.throwErrors(diagnostics);
        return new PddlPlan(builder.steps, builder.end);
    }

    private void add(PlanLines.Line text) {
        PlanParser.LineContext line = parse(text);
        double time = number(line.time);
        end = Math.max(end, Math.max(time, number(line.until)));
        PlanParser.StepContext step = line.step();
        if (step == null) {
            return;
        }
        List<Name> words = new ArrayList<>();
        for (Token word : step.words) {
            words.add(ContextualLexer.name(word));
        }
        if (steps.isEmpty()) {
            timed = line.time != null;
        } else if (timed != (line.time != null)) {
            diagnostics.error(
                    words.get(0), "steps with and without a time are mixed", "Give every step a time, or none.");
        }
        double duration = number(step.duration);
        end = Math.max(end, time + duration);
        steps.add(
                new PddlPlan.Step(time, words.get(0), words.subList(1, words.size()), duration, step.duration != null));
    }

    private PlanParser.LineContext parse(PlanLines.Line line) {
        PlanLexer lexer = new PlanLexer(CharStreams.fromString(line.text()));
        lexer.setLine(line.number());
        PlanParser parser = new PlanParser(new CommonTokenStream(lexer));
        parser.removeErrorListeners();
        parser.setErrorHandler(new BailErrorStrategy());
        parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
        try {
            return parser.line();
        } catch (ParseCancellationException e) {
            Token found = ((RecognitionException) requireNonNull(e.getCause())).getOffendingToken();
            throw diagnostics.fatal(
                    ContextualLexer.name(found),
                    found.getType() == Token.EOF ? "this step is incomplete" : "this line is not a step of a plan",
                    "Write one step a line: (name args), 5.0: (name args) or 5.0: (name args) [2.0].");
        }
    }

    private double number(@Nullable Token token) {
        if (token == null) {
            return 0;
        }
        double value = Double.parseDouble(token.getText().replace(',', '.'));
        if (value > Double.MAX_VALUE / 2) {
            diagnostics.error(ContextualLexer.name(token), "this time is too large", "Keep times below 1e307.");
        }
        return value;
    }
}
