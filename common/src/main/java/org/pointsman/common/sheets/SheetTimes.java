package org.pointsman.common.sheets;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalLong;
import org.pointsman.common.input.Warnings;

/** Reads the times of some sheets as seconds after one midnight. */
public final class SheetTimes {
    private final IdentityHashMap<Sheet, TimeColumns> bySheet = new IdentityHashMap<>();

    /** {@code fields} names the columns that hold times, in the order in which those times occur for a train. */
    public SheetTimes(List<Sheet> sheets, List<String> fields, Warnings warnings) {
        sheets.forEach(sheet -> bySheet.put(sheet, new TimeColumns(sheet, fields, warnings)));
        OptionalLong firstDay =
                bySheet.values().stream().flatMapToLong(TimeColumns::dates).min();
        sheets.forEach(sheet -> requireNonNull(bySheet.get(sheet)).settle(firstDay));
    }

    /** The seconds of a cell that is not empty. Throws an {@link InputException} if it is no time, or is ambiguous. */
    public long at(Sheet sheet, Row row, int column) {
        return requireNonNull(bySheet.get(sheet)).at(row, column);
    }
}
