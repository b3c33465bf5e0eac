package org.pointsman.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pointsman.web.testing.Browser;

class LayoutPageTest {
    private static final String MARKUP = "</script><b>A";

    /** Pairs of labels of the schematic that cover one another. */
    private static final String OVERLAPS =
            """
            const boxes = [...document.querySelectorAll('#diagram text')].map(text => text.getBoundingClientRect());
            return boxes.flatMap((a, k) => boxes.slice(k + 1).filter(b =>
                a.left < b.right && b.left < a.right && a.top + 2 < b.bottom - 2 && b.top + 2 < a.bottom - 2)).length;
            """;

    @Test
    void showsTheGuessesAndAnItinerarysTimes(@TempDir Path folder) throws IOException {
        Path layout = folder.resolve("layout.json");
        Call.of("import", "osm", "../instances/oakmere/map.osm", "--station", "Oakmere", "-o", layout)
                .expect(0);
        Files.writeString(layout, Files.readString(layout).replace("\"Oakmere\"", '"' + MARKUP + '"'));
        Call.of("build", layout, "-o", folder.resolve("page.html")).expect(0);
        try (Browser page = new Browser(folder)) {
            page.driver.get(folder.resolve("page.html").toUri().toString());
            page.awaitText("#name", MARKUP);
            page.awaitText("header", "OpenStreetMap contributors");
            assertThat(page.count("#diagram .post.guessed")).isEqualTo(1);
            assertThat(page.count("#map .post.guessed")).isEqualTo(1);
            assertThat(page.count("#diagram .number")).isEqualTo(5);
            assertThat(page.driver.executeScript(OVERLAPS)).isEqualTo(0L);

            page.find("#diagram .post.guessed").click();
            page.awaitText("#passed", "at-3W");
            assertThat(page.count("#profile .held")).isGreaterThan(3);
            assertThat(page.count("#profile .head")).isEqualTo(2);
            page.find("#guess option:last-child").click();
            page.await("the guess to be ringed", () -> page.count("#map .ring.picked") == 1);
            assertThat(page.errors()).isEmpty();
        }
    }
}
