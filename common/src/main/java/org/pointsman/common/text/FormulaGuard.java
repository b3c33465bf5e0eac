package org.pointsman.common.text;

import java.util.regex.Pattern;

/** The apostrophe that keeps a spreadsheet from running a CSV cell as a formula. Removing it gives the text back. */
public final class FormulaGuard {
    /** Where the list separator is not the comma, a spreadsheet starts a cell after a semicolon, tab or line break too. */
    private static final String CELL_START = "(?:^|(?<=[;\\t\\r\\n]))";

    /** Text that already looks guarded is guarded again, so that its own apostrophe survives. */
    private static final String FORMULA = "(?='*+[ \"]*+[-=+@])";

    private static final Pattern UNGUARDED = Pattern.compile(CELL_START + FORMULA);
    private static final Pattern GUARD = Pattern.compile(CELL_START + "'" + FORMULA);

    private FormulaGuard() {}

    static String add(String text) {
        return UNGUARDED.matcher(text).replaceAll("'");
    }

    public static String remove(String cell) {
        return cell.indexOf('\'') < 0 ? cell : GUARD.matcher(cell).replaceAll("");
    }
}
