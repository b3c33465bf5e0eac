package org.pointsman.grammar.text;

import static java.util.Objects.requireNonNull;

import java.util.Set;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.UnbufferedTokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.grammar.syntax.PddlParser;
import org.pointsman.grammar.tree.Name;

/**
 * Parses a file one section at a time, so that only one parse tree is in memory, and tolerates misplaced brackets
 * between sections.
 */
final class SectionParser {
    private final PddlParser parser;
    private final FileDiagnostics diagnostics;
    private @Nullable Token closing;

    SectionParser(Source source, Set<Name> declared, FileDiagnostics diagnostics) {
        this.diagnostics = diagnostics;
        parser = new PddlParser(new UnbufferedTokenStream<>(new ContextualLexer(source, declared, diagnostics)));
        parser.removeErrorListeners();
        parser.setErrorHandler(new BailErrorStrategy());
        // The grammar is LL(1), so what SLL refuses is wrong and needs no second try.
        parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    }

    PddlParser parser() {
        return parser;
    }

    /** Whether another section follows. */
    boolean hasNext() {
        while (parser.getCurrentToken().getType() == PddlParser.CLOSE) {
            if (closing != null) {
                diagnostics.warn(
                        ContextualLexer.name(parser.getCurrentToken()), "this bracket closes nothing", "Remove it.");
            }
            closing = parser.getCurrentToken();
            parser.getTokenStream().consume();
        }
        Token next = parser.getCurrentToken();
        if (next.getType() == Token.EOF) {
            if (closing == null) {
                throw diagnostics.fatal(
                        ContextualLexer.name(next),
                        "the file ends before \"(define\" is closed",
                        "Add the missing \")\".");
            }
            return false;
        }
        if (closing != null && next.getType() == PddlParser.OPEN) {
            diagnostics.warn(
                    ContextualLexer.name(closing),
                    "this bracket closes \"(define\" too early; what follows is read as part of it",
                    "Move the bracket to the end of the file.");
        }
        return true;
    }

    InputException explain(ParseCancellationException failure) {
        return SyntaxErrors.explain((RecognitionException) requireNonNull(failure.getCause()), diagnostics);
    }
}
