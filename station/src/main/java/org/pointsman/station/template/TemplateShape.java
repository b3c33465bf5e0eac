package org.pointsman.station.template;

import java.util.List;
import org.pointsman.common.input.InputException;

/**
 * The shape of a template station.
 *
 * @param terminus whether it has only a west end
 * @param lines at each end; each has a track in and a track out
 */
public record TemplateShape(boolean terminus, int platforms, int lines) {
    private static final int MAX_PLATFORMS = 30;
    private static final int MAX_LINES = 8;

    public TemplateShape {
        check("platforms", platforms, MAX_PLATFORMS);
        check("lines", lines, MAX_LINES);
    }

    private static void check(String what, int number, int max) {
        if (number < 1 || number > max) {
            throw new InputException(
                    "", "a station cannot start with " + number + " " + what, "Give 1 to " + max + ".");
        }
    }

    List<String> ends() {
        return terminus ? List.of("West") : List.of("West", "East");
    }

    /** Such as {@code West}, or {@code West2} where there are several. Lines count from 0. */
    public String line(String end, int line) {
        return lines == 1 ? end : end + (line % lines + 1);
    }
}
