package org.pointsman.common.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;

class JsonValueTest {
    private static JsonValue parse(String text) {
        return JsonValue.parse(new Source("f.json", text.replace('\'', '"')));
    }

    @Test
    void aValueKnowsItsPlace() {
        JsonValue value =
                parse("{'a': [1,\n  {'b': 60.0}]}").get("a").items().get(1).get("b");
        assertThat(value.integer(0, 60)).isEqualTo(60);
        assertThatThrownBy(value::text).hasMessageStartingWith("f.json:2:9: a[1].b: expected text, found 60.0");
    }

    @Test
    void keepsEveryDigitOfALargeNumber() {
        assertThat(parse("9007199254740993").wholeNumber(0, Long.MAX_VALUE)).isEqualTo(9007199254740993L);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            ` `              | the file is empty
            {'a': 1, 'a': 2} | f.json:1:10: the field "a" is given twice
            {} {}            | there is more after the end
            {'a': [1, 2      | The file stops early
            {'a': [1, 2,]}   | Remove the comma after the last item
            {'a': 1,}        | Remove the comma after the last item
            {'a': 1 'b': 2}  | Put a comma between items
            {'a': 8:15}      | Write a clock time between double quotes
            {/* a */}        | JSON has no comments
            {'a': NaN}       | not valid JSON
            id,type          | A JSON file starts with {
            """)
    void explainsBadSyntax(String text, String message) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message)
                .hasMessageNotContaining("Feature");
    }

    @Test
    void refusesEndlessNesting() {
        assertThatThrownBy(() -> parse("[".repeat(100_000))).hasMessageContaining("nested too deeply");
    }

    @Test
    void aNearMissIsAnErrorAndAnyOtherUnknownFieldAWarning() {
        List<Diagnostic> warnings = new ArrayList<>();
        parse("{'$schema': 'x', 'colour': 1, 'minDwell': 2}").checkFields(List.of("minDwell"), warnings::add);
        assertThat(warnings).map(Diagnostic::cause).containsExactly("colour: unknown field \"colour\" is ignored");
        assertThatThrownBy(() -> parse("{'min_dwel': 2}").checkFields(List.of("minDwell"), warnings::add))
                .hasMessageContaining("Did you mean \"minDwell\"?");
    }
}
