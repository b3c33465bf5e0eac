package org.pointsman.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pointsman.infrastructure.testing.Oakmere;

class StationLayoutTest {
    private final List<String> warnings = new ArrayList<>();

    @Test
    void aMapAndABoardLeadToAPlan(@TempDir Path folder) throws IOException {
        StationLayout layout = StationLayout.fromMap(Oakmere.FOLDER.resolve("map.osm"), "Oakmere", warnings::add);
        Pointsman day = layout.withBoard(Oakmere.FOLDER.resolve("board.csv"), null);
        Plan plan = day.optimise(Stop.onCancel(), better -> {});
        assertThat(plan.isOptimal()).isTrue();
        assertThat(plan.trains()).hasSize(23);
        assertThat(layout.guesses()).containsEntry("signal position", 1);

        Path saved = Files.writeString(folder.resolve("layout.json"), layout.json());
        assertThat(StationLayout.read(saved, warnings::add).stationJson()).isEqualTo(layout.stationJson());
        assertThat(Pointsman.load(
                                saved,
                                Files.writeString(folder.resolve("day.json"), day.timetableJson()),
                                warnings::add)
                        .check(plan.json()))
                .isEmpty();
        assertThat(warnings).isEmpty();
    }

    @Test
    void aWrongFileIsBadInput() {
        assertThatThrownBy(() -> StationLayout.fromRailml(Oakmere.FOLDER.resolve("map.osm"), warnings::add))
                .isInstanceOfSatisfying(PointsmanException.class, fault -> assertThat(fault.kind())
                        .isEqualTo(PointsmanException.Kind.BAD_INPUT));
    }
}
