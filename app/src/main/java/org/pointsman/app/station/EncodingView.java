package org.pointsman.app.station;

import java.nio.file.Path;
import java.util.List;
import org.pointsman.common.json.JsonText;
import org.pointsman.common.text.Printable;
import org.pointsman.station.files.PlanWriter;
import org.pointsman.station.model.Plan;
import org.pointsman.web.view.TrainRows;

/** The files of an encoded task, and the trains that it leaves out. */
record EncodingView(Path domain, Path problem, Path heuristic, List<Plan.Unserved> unserved) {
    String readable() {
        return TrainRows.unserved(unserved) + Printable.line("wrote " + domain + ", " + problem + " and " + heuristic)
                + "\n";
    }

    String json() {
        return JsonText.write(json -> {
            json.writeStartObject();
            json.writeStringField("domain", domain.toString());
            json.writeStringField("problem", problem.toString());
            json.writeStringField("heuristic", heuristic.toString());
            PlanWriter.writeUnserved(json, unserved);
            json.writeEndObject();
        });
    }
}
