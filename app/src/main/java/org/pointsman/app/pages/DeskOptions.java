package org.pointsman.app.pages;

import java.nio.file.Path;
import java.time.InstantSource;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.PositiveNumber;
import org.pointsman.common.input.InputException;
import org.pointsman.common.time.Times;
import org.pointsman.web.desk.Desk;
import org.pointsman.web.desk.DeskSettings;
import org.pointsman.web.desk.DeskState;
import org.pointsman.web.desk.DeskStore;
import org.pointsman.web.server.BundledExample;
import org.pointsman.web.server.DeskToken;
import org.pointsman.web.server.ServerSettings;
import picocli.CommandLine.Option;

/** The options of {@code serve} that set up the dispatcher's desk. */
final class DeskOptions {
    @Option(
            names = "--desk",
            paramLabel = "DIR",
            description = "Keep the day in this folder, so that it outlasts the server.")
    @Nullable
    Path folder;

    @Option(
            names = "--now",
            paramLabel = "H:MM",
            converter = ClockTime.class,
            description = "Set the clock of a desk whose clock is not set yet.")
    @Nullable
    Integer now;

    @Option(
            names = "--speed",
            paramLabel = "N",
            converter = PositiveNumber.class,
            description = "Run that clock at N times real time. Default: stopped.")
    @Nullable
    Double speed;

    @Option(
            names = "--token",
            paramLabel = "TEXT",
            defaultValue = "${env:POINTSMAN_TOKEN}",
            description = "The secret that the desk asks for. Default: POINTSMAN_TOKEN, or a random one off loopback.")
    @Nullable
    String token;

    /**
     * Opens the desk. A stored one is checked against the user's files, and a new one starts with them.
     *
     * @param first the day that a new desk starts with
     * @param given whether that day comes from the user's files
     */
    Desk open(BundledExample first, boolean given, ServerSettings server, Console console) {
        DeskStore store = new DeskStore(folder);
        Desk desk = null;
        try {
            if (folder != null && !given && store.lastVersion() == 0) {
                throw new InputException(
                        folder.toString(), "this desk is new, and has no day yet", "Give a station and a timetable.");
            }
            boolean stored = store.lastVersion() > 0;
            desk = new Desk(
                    store,
                    DeskSettings.usual(server.jobTime(), server.domain()),
                    InstantSource.system(),
                    () -> Map.entry(first.name(), first.scenario()),
                    console::error);
            if (stored && given && !desk.belongsTo(first.scenario())) {
                throw new InputException(
                        String.valueOf(folder),
                        "this desk holds another station or timetable ("
                                + desk.state().day().name() + ")",
                        "Leave out the files to go on with that day, or give --desk a new folder.");
            }
            if (folder != null) {
                // Asking for the state plans and stores the first day, so the folder holds it before the server starts.
                DeskState unused = desk.state();
            }
            startClock(desk, console);
            return desk;
        } catch (RuntimeException failure) {
            if (desk == null) {
                store.close();
            } else {
                desk.close();
            }
            throw failure;
        }
    }

    private void startClock(Desk desk, Console console) {
        Integer running = desk.now();
        if (now != null && running == null) {
            desk.setClock(now, speed == null ? 0 : speed);
        } else if (now != null && running != null) {
            console.note("warning: the desk's clock is at " + Times.clock(running) + ", so --now is ignored.");
        }
    }

    @Nullable
    DeskToken token(ServerSettings server) {
        return token != null ? new DeskToken(token) : server.isReachableFromElsewhere() ? DeskToken.of(folder) : null;
    }
}
