package org.pointsman.benchmarks.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.pointsman.benchmarks.harness.Execution;
import org.pointsman.benchmarks.harness.Instance;
import org.pointsman.benchmarks.harness.ReferenceRow;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.station.files.TimetableReader;
import org.pointsman.station.files.TimetableWriter;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Train;
import org.w3c.dom.NodeList;

class SuitesTest {
    @Test
    void laterDaysAreShiftedAndTakeTheirStandingTrainsFromTheYard() {
        Path folder = Path.of("../instances/five-platforms");
        Scenario day = new Instance(
                        "busy",
                        folder.resolve("station.json"),
                        folder.resolve("busy.json"),
                        new ReferenceRow(folder, Map.of()))
                .scenario();
        int size = day.trains().size();

        String text = TimetableWriter.write(RepeatedDays.repeat(day.timetable(), 3));
        List<Train> trains = TimetableReader.read(new Source("days.json", text), day.station(), Warnings.ignored())
                .trains();

        assertThat(trains).hasSize(3 * size);
        assertThat(trains.subList(0, size)).anyMatch(Train::standsFromStart);
        assertThat(trains.subList(size, 3 * size)).noneMatch(Train::standsFromStart);
        assertThat(trains.get(2 * size).id()).isEqualTo(trains.get(0).id() + "/3");
        assertThat(trains.get(2 * size).earliest()).isEqualTo(trains.get(0).earliest() + 172_800);
    }

    @Test
    void findsWhenACostWasReached() {
        List<Improvement> steps =
                Improvement.of(new Execution(0, 2, "", "0.50 s: cost 120, bound 90\n1.25 s: cost 100, bound 90\n"));

        assertThat(Improvement.timeToReach(steps, 100)).isEqualTo(1.25);
        assertThat(Improvement.timeToReach(steps, 99)).isNull();
        assertThat(Improvement.costAt(steps, 1)).isEqualTo(120);
    }

    @Test
    void aPlanUnderTheOtherBoundIsADisagreement() {
        CpSatSuite.Claim proof = new CpSatSuite.Claim("optimal", 100L, 100, 1);

        assertThat(proof.agreesWith(new CpSatSuite.Claim("feasible", 110L, 90, 1)))
                .isTrue();
        assertThat(proof.agreesWith(new CpSatSuite.Claim("feasible", 99L, 90, 1)))
                .isFalse();
        assertThat(proof.agreesWith(new CpSatSuite.Claim("no plan", null, 101, 1)))
                .isFalse();
    }

    @Test
    void theChartPlacesQualityAndExcess() throws Exception {
        String svg = QualityChart.svg(
                List.of("plan", "exact"), new TreeMap<>(Map.of(5L, new double[] {1, 1}, 10L, new double[] {3, 2})));

        NodeList lines = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)))
                .getElementsByTagName("polyline");
        assertThat(IntStream.range(0, 4).mapToObj(line -> lines.item(line)
                        .getAttributes()
                        .getNamedItem("points")
                        .getNodeValue()))
                .containsExactly(
                        "360.0,260.0 660.0,40.0",
                        "360.0,260.0 660.0,150.0",
                        "360.0,555.0 660.0,335.0",
                        "360.0,555.0 660.0,555.0");
    }
}
