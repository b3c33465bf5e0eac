package org.pointsman.infrastructure.osm;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.testing.SharedData;
import org.pointsman.infrastructure.testing.Oakmere;
import org.pointsman.station.model.Station;
import org.pointsman.station.route.DeadEnds;

class RealMapsTest {
    @ParameterizedTest
    @CsvSource({
        "koeln-hbf.osm,Köln Hbf,11",
        "neuss-s11.osm.pbf,Neuss Hbf,8",
        "london-waterloo.osm,London Waterloo,24",
        "naumburg.osm,Naumburg,5",
        "helsinki.osm,Helsinki,19"
    })
    void everyPlatformCanBeReachedAndLeft(String file, String name, int platforms) {
        Station station = Oakmere.build(
                OsmImport.read(SharedData.path("data/maps/" + file)).layout(name, null, null, Warnings.ignored()));
        assertThat(station.platforms())
                .filteredOn(platform -> platform.partOf() == null)
                .hasSize(platforms);
        assertThat(DeadEnds.of(station, file)).isEmpty();
    }
}
