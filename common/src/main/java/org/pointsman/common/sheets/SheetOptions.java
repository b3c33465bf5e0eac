package org.pointsman.common.sheets;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;

/**
 * What the user says about a table that the file does not.
 *
 * @param columns for a column's name, the header under which the file has it; an empty header leaves the column out
 * @param encoding of a text file, or null to detect it
 * @param sheets the names of a workbook's sheets to read; if none, those that have a header
 */
public record SheetOptions(Map<String, String> columns, @Nullable Charset encoding, List<String> sheets) {
    public static final SheetOptions DEFAULT = new SheetOptions(Map.of(), null, List.of());

    /** The code page of a name such as {@code windows-1250}. */
    public static Charset charset(String name) {
        try {
            return Charset.forName(name.strip().matches("\\d+") ? "cp" + name.strip() : name.strip());
        } catch (IllegalArgumentException unknown) {
            throw new InputException(
                    "",
                    "unknown encoding \"" + name + "\"",
                    "Name one such as UTF-8, windows-1250, ISO-8859-2, cp850 or Shift_JIS.");
        }
    }
}
