package org.pointsman.app.layout;

import java.util.Map;
import java.util.stream.Collectors;
import org.pointsman.common.text.Table;
import org.pointsman.common.text.Wording;
import org.pointsman.infrastructure.layout.Corrections;
import org.pointsman.infrastructure.layout.Layout;
import org.pointsman.infrastructure.layout.LayoutWriter;
import org.pointsman.web.view.View;

/** A layout as its file, with a summary of what it holds and what was guessed. */
record LayoutView(Layout layout) implements View {
    @Override
    public String readable() {
        String summary = layout.name() + ": "
                + String.join(
                        ", ",
                        Wording.count(layout.platforms().size(), "platform"),
                        Wording.count(layout.portals().size(), "portal"),
                        Wording.count(layout.tracks().size(), "track"),
                        layout.switches().size() + (layout.switches().size() == 1 ? " switch" : " switches"),
                        Wording.count(layout.signals().size(), "signal"))
                + "\n";
        Table portals = new Table("Portal", "Usually", "Stops beyond");
        layout.portals()
                .forEach(portal -> portals.add(
                        portal.id(),
                        Wording.lowerCase(portal.usual()),
                        portal.stops().stream().limit(3).collect(Collectors.joining("; "))));
        int corrections = Corrections.count(layout);
        return summary
                + (layout.platforms().isEmpty() ? "No platforms" : "Platforms: ")
                + layout.platforms().stream()
                        .map(platform -> platform.id() + " (" + Math.round(platform.to() - platform.from()) + " m)")
                        .collect(Collectors.joining(", "))
                + "\n\n" + portals.text() + "\n" + guesses(layout)
                + (corrections == 0
                        ? ""
                        : Wording.count(corrections, "correction") + " kept from the earlier layout.\n");
    }

    /** One line that counts each kind of guess. */
    static String guesses(Layout layout) {
        Map<String, Integer> guesses = layout.guesses();
        if (guesses.isEmpty()) {
            return "";
        }
        return "Guessed: "
                + guesses.entrySet().stream()
                        .map(kind -> kind.getKey() + " (" + kind.getValue() + ")")
                        .collect(Collectors.joining(", "))
                + ".\nEach guess is marked \"guessed\" in the layout, where you can correct it.\n";
    }

    @Override
    public String json() {
        return LayoutWriter.write(layout);
    }

    @Override
    public String csv() {
        throw new IllegalStateException("a layout is written only as JSON");
    }
}
