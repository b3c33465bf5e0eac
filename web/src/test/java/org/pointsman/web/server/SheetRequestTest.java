package org.pointsman.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pointsman.common.text.Table;

class SheetRequestTest {
    @Test
    void aTimetableMayBeASheetAsTextOrAsBytes() throws IOException, InterruptedException {
        JsonNode order = Served.JSON.readTree(
                Files.readString(Path.of("../app/src/test/resources/feed-faults/serve-csv-timetable/order.json")));
        // The request's last row is cut off.
        String csv = order.get("timetable").asText() + "op,West-in,East-out,10300\n";
        String workbook = Base64.getEncoder()
                .encodeToString(
                        Table.ofCsv(csv.replaceFirst("id", "Headcode 2")).xlsx());
        try (Served served = new Served(1, List.of())) {
            String station = order.get("station").isTextual()
                    ? order.get("station").asText()
                    : order.get("station").toString();
            assertThat(served.post("plan", order.toString())
                            .json(400)
                            .get("message")
                            .asText())
                    .contains("row 3, column B (type)");
            JsonNode asText = served.post("plan", Map.of("station", station, "timetable", csv))
                    .json(200);
            JsonNode asBytes = served.post(
                            "plan",
                            Map.of(
                                    "station",
                                    station,
                                    "timetable",
                                    Map.of("base64", workbook),
                                    "columns",
                                    Map.of("id", "Headcode 2")))
                    .json(200);

            assertThat(asText.get("trains")).isNotEmpty().isEqualTo(asBytes.get("trains"));
        }
    }
}
