package org.pointsman.grammar.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.pointsman.common.input.Source;
import org.pointsman.grammar.syntax.PddlLexer;
import org.pointsman.grammar.tree.Name;

/**
 * Adds to the generated lexer what depends on context: telling keywords from names that are spelt like them, and the
 * nesting limit.
 */
final class ContextualLexer extends PddlLexer {
    static final int MAX_NESTING = 256;

    private final FileDiagnostics diagnostics;
    private final Set<Name> declared;
    private final List<Token> ahead = new ArrayList<>();
    private int last;
    private int beforeLast;
    private int section;
    private int depth;
    private int count;

    /** {@code declared} holds the predicates and functions known so far; the reader adds to it as it goes. */
    ContextualLexer(Source source, Set<Name> declared, FileDiagnostics diagnostics) {
        super(CharStreams.fromString(source.text()));
        this.declared = declared;
        this.diagnostics = diagnostics;
    }

    static Name name(Token token) {
        return new Name(token.getText(), token.getLine(), token.getCharPositionInLine() + 1);
    }

    static boolean isSection(int type) {
        return type >= REQUIREMENTS && type <= METRIC;
    }

    static boolean isField(int type) {
        return type >= PARAMETERS && type <= EFFECT;
    }

    @Override
    public Token nextToken() {
        CommonToken token = (CommonToken) (ahead.isEmpty() ? super.nextToken() : ahead.remove(0));
        int type = token.getType();
        if (type == OPEN && ++depth > MAX_NESTING) {
            throw diagnostics.fatal(
                    name(token), "brackets are nested more than " + MAX_NESTING + " deep", "Flatten the formula.");
        } else if (type == CLOSE) {
            depth--;
        } else if (type == VARIABLE) {
            removeSpace(token);
        } else if (isSection(type)) {
            section = type;
        } else if (type >= DEFINE && type <= ATAN2 && !isKeyword(token)) {
            token.setType(NAME);
        }
        count++;
        beforeLast = last;
        last = token.getType();
        return token;
    }

    private void removeSpace(CommonToken variable) {
        String text = variable.getText();
        if (text.charAt(1) <= ' ') {
            text = "?" + text.substring(1).strip();
            diagnostics.warn(name(variable), "a space stands between \"?\" and its variable", "Write " + text + ".");
        }
        variable.setText(text);
    }

    private boolean isKeyword(Token word) {
        int type = word.getType();
        if (type == START || type == END || type == ALL) {
            return last == AT || last == OVER;
        }
        if (last != OPEN) {
            return false;
        }
        if (type == EITHER) {
            return beforeLast == DASH;
        }
        if (section == PREDICATES || section == FUNCTIONS) {
            return false;
        }
        return switch (type) {
            case DEFINE, DOMAIN, PROBLEM -> count < 4;
            case AT -> (peek(0) == START || peek(0) == END || peek(0) == NUMBER) && peek(1) == OPEN;
            case OVER -> peek(0) == ALL && peek(1) == OPEN;
            // No argument of a predicate or a function starts with a bracket.
            default -> peek(0) == OPEN || !declared.contains(name(word));
        };
    }

    private int peek(int distance) {
        while (ahead.size() <= distance) {
            ahead.add(super.nextToken());
        }
        return ahead.get(distance).getType();
    }
}
