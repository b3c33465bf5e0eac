package org.pointsman.web.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class CorridorTest {
    @Test
    void parallelTracksShareAPlaceAndOtherRoutesExtendTheLine() {
        List<Corridor> corridors = Corridor.of(List.of(route(0, 1, 2, 3, 4), route(6, 5, 4, 3, 7), route(1, 7, 3)), 8);

        assertThat(corridors).hasSize(1);
        assertThat(corridors.get(0).resources()).containsExactly(0, 1, 2, 7, 3, 4, 5, 6);
        assertThat(corridors.get(0).stretch(7)).isEqualTo(corridors.get(0).stretch(2));
    }

    @Test
    void theSecondTrackOfADoubleLineLiesBesideTheFirst() {
        List<Corridor> corridors = Corridor.of(List.of(route(0, 1, 2, 3, 4, 5), route(9, 8, 7, 6, 1, 0)), 10);

        assertThat(corridors).hasSize(1);
        assertThat(corridors.get(0).stretch(9)).isEqualTo(corridors.get(0).stretch(5));
    }

    @Test
    void aBranchHasItsOwnCorridor() {
        List<Corridor> corridors = Corridor.of(List.of(route(0, 1, 2, 3, 4, 5), route(0, 1, 6, 7, 8)), 9);

        assertThat(corridors)
                .map(Corridor::resources)
                .containsExactly(List.of(0, 1, 2, 3, 4, 5), List.of(0, 1, 6, 7, 8));
    }

    private static List<FrontPassage> route(int... resources) {
        return Arrays.stream(resources)
                .mapToObj(resource -> new FrontPassage(0, 60, List.of(resource)))
                .toList();
    }
}
