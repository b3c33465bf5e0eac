package org.pointsman.infrastructure.osm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JunctionTest {
    /** Two tracks that cross at a narrow angle, from node 1 to 2 and from 3 to 4, with node 5 in the middle. */
    private static RailGraph crossing(String nodeTags, String middle, String wayTags) {
        String xml =
                """
                <osm><node id='1' lat='55' lon='2.999'/><node id='2' lat='55' lon='3.001'/>
                <node id='3' lat='54.99993' lon='2.999'/><node id='4' lat='55.00008' lon='3.001'/><node id='5' lat='55' lon='3'>%s</node>
                <way id='1'><nd ref='1'/>%s<nd ref='2'/><tag k='railway' v='rail'/></way>
                <way id='2'><nd ref='3'/>%s<nd ref='4'/><tag k='railway' v='rail'/><tag k='service' v='crossover'/>%s</way></osm>
                """
                        .formatted(nodeTags, middle, middle, wayTags);
        byte[] bytes = xml.getBytes(StandardCharsets.UTF_8);
        return new RailGraph(new RailwayData(new MapFile("map", bytes.length, () -> new ByteArrayInputStream(bytes))));
    }

    @ParameterizedTest
    @CsvSource({
        "railway_crossing,,2,",
        "switch,double_slip,4,",
        "switch,single_slip,3,slip side",
        "switch,,4,double slip",
        ",,2,diamond"
    })
    void theTagsTellASlipFromADiamond(String railway, String kind, int turns, String guess) {
        String tags = (railway == null ? "" : "<tag k='railway' v='" + railway + "'/>")
                + (kind == null ? "" : "<tag k='railway:switch' v='" + kind + "'/>");
        Junction junction = Junction.at(crossing(tags, "<nd ref='5'/>", ""), 1);
        assertThat(junction.turns()).hasSize(turns);
        assertThat(junction.guess()).isEqualTo(guess);
    }

    @Test
    void theLinesOfADiamondInACurveCrossAndDoNotJustTouch() {
        // The gentlest turn, from node 1 to node 4, is no line: that leads from 1 to 2, and the other from 3 to 4.
        byte[] bytes =
                """
                <osm><node id='1' lat='-0.000017' lon='-0.001'/><node id='2' lat='0.000052' lon='0.001'/><node id='3' lat='0.000087' lon='-0.001'/>
                <node id='4' lat='0' lon='0.001'/><node id='5' lat='0' lon='0'><tag k='railway' v='railway_crossing'/></node>
                <way id='1'><nd ref='1'/><nd ref='5'/><nd ref='2'/><tag k='railway' v='rail'/></way>
                <way id='2'><nd ref='3'/><nd ref='5'/><nd ref='4'/><tag k='railway' v='rail'/></way></osm>
                """
                        .getBytes(StandardCharsets.UTF_8);
        RailGraph graph =
                new RailGraph(new RailwayData(new MapFile("map", bytes.length, () -> new ByteArrayInputStream(bytes))));
        assertThat(graph.next(0)).containsExactly(2);
        assertThat(graph.next(4)).containsExactly(6);
        assertThat(MapSwitches.isDoubtfulDiamond(graph, 1)).isTrue();
    }

    @Test
    void tracksThatCrossOnOneLevelWithoutANodeGetADiamond() {
        Junction junction = Junction.at(crossing("", "", ""), 1);
        assertThat(junction.turns()).hasSize(2);
        assertThat(junction.guess()).isEqualTo("diamond");
        assertThat(crossing("", "", "<tag k='bridge' v='yes'/>").edgeCount()).isEqualTo(2);
    }
}
