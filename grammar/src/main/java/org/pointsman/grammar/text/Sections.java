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

/** A parser that is driven one section at a time, and minds the brackets between the sections. */
final class Sections {
    private final PddlParser parser;
    private final Findings findings;
    private @Nullable Token closing;

    Sections(Source source, Set<Name> declared, Findings findings) {
        this.findings = findings;
        parser = new PddlParser(new UnbufferedTokenStream<>(new Tokens(source, declared, findings)));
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
                findings.warn(Tokens.name(parser.getCurrentToken()), "this bracket closes nothing", "Remove it.");
            }
            closing = parser.getCurrentToken();
            parser.getTokenStream().consume();
        }
        Token next = parser.getCurrentToken();
        if (next.getType() == Token.EOF) {
            if (closing == null) {
                throw findings.fatal(
                        Tokens.name(next), "the file ends before \"(define\" is closed", "Add the missing \")\".");
            }
            return false;
        }
        if (closing != null && next.getType() == PddlParser.OPEN) {
            findings.warn(
                    Tokens.name(closing),
                    "this bracket closes \"(define\" too early; what follows is read as part of it",
                    "Move the bracket to the end of the file.");
        }
        return true;
    }

    InputException explain(ParseCancellationException failure) {
        return SyntaxErrors.explain((RecognitionException) requireNonNull(failure.getCause()), findings);
    }
}
