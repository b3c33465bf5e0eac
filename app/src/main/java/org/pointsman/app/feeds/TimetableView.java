package org.pointsman.app.feeds;

import java.util.ArrayList;
import java.util.List;
import org.pointsman.common.text.Table;
import org.pointsman.common.text.Wording;
import org.pointsman.common.time.Times;
import org.pointsman.station.files.TimetableWriter;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;
import org.pointsman.web.view.View;

/** A timetable as a file that the commands read back. */
record TimetableView(Timetable timetable, Station station) implements View {
    @Override
    public String readable() {
        List<String> counts = new ArrayList<>();
        for (TrainType type : TrainType.values()) {
            long count = timetable.trains().stream()
                    .filter(train -> train.type() == type)
                    .count();
            counts.add(Wording.count(count, Wording.lowerCase(type)));
        }
        long turnrounds = timetable.trains().stream().filter(Train::isFormed).count();
        return Wording.count(timetable.trains().size(), "train") + ": " + String.join(", ", counts) + "; "
                + Wording.count(turnrounds, "turnround") + "\n";
    }

    @Override
    public String json() {
        return TimetableWriter.write(timetable);
    }

    @Override
    public String txt() {
        return csv();
    }

    /** Only the fields that an import fills. */
    @Override
    public String csv() {
        Table table = new Table(
                "id",
                "type",
                "entry",
                "exit",
                "entryTime",
                "arrival",
                "departure",
                "minDwell",
                "plannedPlatform",
                "fromYard",
                "formedBy");
        for (Train train : timetable.trains()) {
            table.add(
                    train.id(),
                    Wording.lowerCase(train.type()),
                    train.entry() == null ? null : train.entry().id(),
                    train.exit() == null ? null : train.exit().id(),
                    train.entry() == null ? null : Times.clock(train.earliest()),
                    train.arrival() == null ? null : Times.clock(train.arrival()),
                    train.departure() == null ? null : Times.clock(train.departure()),
                    train.minDwell() == 0 ? null : train.minDwell(),
                    train.plannedPlatform() == null
                            ? null
                            : train.plannedPlatform().id(),
                    train.fromYard() ? "true" : null,
                    train.isFormed() ? String.join("|", train.stock()) : null);
        }
        return table.csv();
    }
}
