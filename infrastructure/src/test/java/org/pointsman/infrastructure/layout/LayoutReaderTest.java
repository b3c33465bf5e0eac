package org.pointsman.infrastructure.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SpecVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.infrastructure.dynamics.TrainClass;
import org.pointsman.infrastructure.testing.Oakmere;
import org.pointsman.infrastructure.testing.RandomLayouts;
import org.pointsman.station.testing.Halt;

class LayoutReaderTest {
    private static final String HAND_WRITTEN = Oakmere.text("layout.json");

    @Test
    void whatIsWrittenFitsTheSchemaAndReadsBackTheSame() {
        List<Layout> layouts = new ArrayList<>(List.of(
                Oakmere.layout(HAND_WRITTEN).withClasses(List.of()),
                Oakmere.fromMap(Oakmere.text("map.osm"), null, Halt.NO_WARNINGS)));
        LongStream.range(0, 10).mapToObj(RandomLayouts::of).forEach(layouts::add);
        var schema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(SchemaLocation.of("classpath:org/pointsman/schemas/layout.schema.json"));
        assertThat(schema.validate(HAND_WRITTEN, InputFormat.JSON)).isEmpty();
        for (Layout layout : layouts) {
            String text = LayoutWriter.write(layout);
            assertThat(schema.validate(text, InputFormat.JSON)).isEmpty();
            assertThat(LayoutWriter.write(Oakmere.layout(text))).isEqualTo(text);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            'length': 480              | 'length': -1                 | out of range
            'length': 480              | 'lenght': 480                | length
            'to': 'W1'                 | 'to': 'West-in'              | ends where it begins
            ['up1', 'up2']             | ['up1', 'p1']                | no track "p1" ends at this switch
            'track': 'up1', 'at': 380  | 'track': 'up1', 'at': 900    | from 0 to 480
            'track': 'up1', 'at'       | 'track': 'up9', 'at'         | up9
            'id': 'W12'                | 'id': 'W13'                  | no track begins or ends at node
            'from': 10, 'to': 160      | 'from': 10, 'to': 15         | less than 20 m
            'track': 'p1', 'from'      | 'tracks': ['p1', 'p2'], 'from' | in this order
            {'id': 'buffer'}           | {'id': 'W12'}                | several tracks meet
            {'id': 'buffer'}           | {'id': 'Branch'}             | a buffer stop or another portal
            'name': 'Oakmere'          | 'classes': [{'id': 'tram'}]  | no built-in class
            pointsman-layout/1         | pointsman-station/1          | not a layout
            """)
    void aFaultIsNamedWithItsLine(String right, String wrong, String message) {
        String text = HAND_WRITTEN.replace(right.replace('\'', '"'), wrong);
        assertThatThrownBy(
                        () -> LayoutReader.read(new Source("layout.json", text.replace('\'', '"')), Warnings.ignored()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message)
                .hasMessageMatching("(?s)layout.json:\\d+.*");
    }

    @Test
    void threeTracksNeedASwitch() {
        assertThatThrownBy(() -> Oakmere.layout(HAND_WRITTEN.replaceFirst(".*\"id\": \"W1\".*\n", "")))
                .hasMessageContaining("3 tracks meet at node \"W1\", but it is no switch");
    }

    @Test
    void aClassTakesWhatItLeavesOutFromABuiltInOne() {
        Layout layout = Oakmere.layout(HAND_WRITTEN.replace(
                "\"name\": \"Oakmere\"", "'classes': [{'id': 'short', 'like': 'regional', 'length': 70}]"));
        assertThat(layout.trainClasses()).singleElement().satisfies(train -> {
            assertThat(train.length()).isEqualTo(70);
            assertThat(train.mass()).isEqualTo(TrainClass.REGIONAL.mass());
        });
    }
}
