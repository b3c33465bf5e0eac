package org.pointsman.app.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.sheets.SheetOptions;
import picocli.CommandLine.Option;

/** The options that say how to read a spreadsheet. */
public final class SheetFlags {
    @Option(
            names = "--columns",
            paramLabel = "COLUMN=HEADER",
            split = ",",
            description = "A spreadsheet's own headers, such as id=Headcode,arrival=Due.")
    Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The code page of a CSV file, such as windows-1250.")
    @Nullable
    String encoding;

    @Option(names = "--sheet", paramLabel = "NAME", description = "A workbook's sheet to read. May be repeated.")
    List<String> sheets = new ArrayList<>();

    public SheetOptions options() {
        return new SheetOptions(columns, encoding == null ? null : SheetOptions.charset(encoding), sheets);
    }
}
