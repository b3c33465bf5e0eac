package org.pointsman.app.feeds;

import java.util.ArrayList;
import java.util.List;
import org.pointsman.common.text.Wording;
import org.pointsman.station.files.TimetableTable;
import org.pointsman.station.files.TimetableWriter;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;
import org.pointsman.web.view.View;

/** A timetable as a file that the commands read back. */
record TimetableView(Timetable timetable) implements View {
    @Override
    public String readable() {
        List<String> counts = new ArrayList<>();
        for (TrainType type : TrainType.values()) {
            long count = timetable.trains().stream()
                    .filter(train -> train.type() == type)
                    .count();
            counts.add(Wording.count(count, Wording.lowerCase(type)));
        }
        long guessed = timetable.trains().stream().filter(Train::guessed).count();
        long turnrounds = timetable.trains().stream().filter(Train::isFormed).count();
        return Wording.count(timetable.trains().size(), "train") + ": " + String.join(", ", counts) + "; "
                + Wording.count(turnrounds, "turnround") + (guessed == 0 ? "" : " (" + guessed + " guessed)")
                + (timetable.connections().isEmpty()
                        ? ""
                        : ", " + Wording.count(timetable.connections().size(), "connection"))
                + "\n";
    }

    @Override
    public String json() {
        return TimetableWriter.write(timetable);
    }

    @Override
    public String txt() {
        return csv();
    }

    @Override
    public String csv() {
        return TimetableTable.of(timetable).csv();
    }
}
