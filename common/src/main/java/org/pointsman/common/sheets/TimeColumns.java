package org.pointsman.common.sheets;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.time.Times;

/** Reads all the times of a sheet together, because the meaning of one cell, and its day, depend on the others. */
final class TimeColumns {

    private static final int HOUR = 3600;
    private static final int DAY = CellTime.DAY;
    private static final int HALF_DAY = DAY / 2;

    /** Times before this may belong to the evening before. */
    private static final int SMALL_HOURS = 4 * HOUR;

    /** The longest pause between an evening's last row and the next morning's first. */
    private static final int NIGHT = 6 * HOUR;

    private static final String BE_EXPLICIT = "Write a time of the next day as 24:05 or 0:05+1, on the 24-hour clock.";

    /** One cell; its seconds move when it turns out to lie on the next day. */
    private static final class Entry {
        final Row row;
        final int column;
        final CellTime written;
        long seconds;

        Entry(Row row, int column, CellTime written) {
            this.row = row;
            this.column = column;
            this.written = written;
            this.seconds = written.seconds();
        }

        String quoted() {
            return "\"" + row.cell(column) + "\"";
        }
    }

    private final Sheet sheet;
    private final Warnings warnings;
    private final Map<Integer, List<Entry>> byRow = new HashMap<>();
    private final List<Entry> all = new ArrayList<>();

    /** The first time of each row. */
    private final List<Entry> firsts = new ArrayList<>();

    private final boolean hasClocks;
    private boolean hasDates;

    TimeColumns(Sheet sheet, List<String> fields, Warnings warnings) {
        this.sheet = sheet;
        this.warnings = warnings;
        sheet.rows().forEach(row -> collect(row, fields));
        hasClocks = all.stream().anyMatch(entry -> entry.written.form() == CellTime.Form.CLOCK);
    }

    /** The days since 1970 of the times that have a date. */
    LongStream dates() {
        return dated().mapToLong(entry -> Math.floorDiv(entry.seconds, DAY));
    }

    private Stream<Entry> dated() {
        return all.stream().filter(entry -> entry.written.form() == CellTime.Form.DATED);
    }

    /** Decides the day of every time. If any sheet has dates, times count from the first of them. */
    void settle(OptionalLong firstDay) {
        hasDates = firstDay.isPresent();
        if (hasDates) {
            dated().forEach(entry -> entry.seconds -= firstDay.getAsLong() * DAY);
        } else if (hasClocks) {
            followMidnight();
        } else if (!all.isEmpty() && all.stream().allMatch(entry -> entry.written.couldBeClock())) {
            Entry first = all.get(0);
            warn(
                    first,
                    first.quoted() + " and the other bare numbers are read as seconds after midnight",
                    "If they are clock times, write them with a colon, as 8:05.");
        }
    }

    /** The seconds of a cell that is not empty. */
    long at(Row row, int column) {
        String text = row.cell(column);
        for (Entry entry : byRow.getOrDefault(row.number(), List.of())) {
            if (entry.column != column) {
                continue;
            } else if (hasDates && entry.written.form() != CellTime.Form.DATED) {
                throw fault(row, column, "has no date, but other times have", "Give a date with all times or none.");
            } else if (hasClocks && entry.written.couldBeClock()) {
                throw fault(row, column, "could be seconds or a clock time", "Write it with a colon, as 8:05.");
            } else if (text.matches("0\\.\\d\\d") && all.stream().allMatch(other -> other.written.seconds() < HOUR)) {
                throw fault(row, column, "could be a clock time or a part of a day", "Write it with a colon.");
            }
            return entry.seconds;
        }
        throw fault(row, column, "is not a time", CellTime.remedy(text));
    }

    private void collect(Row row, List<String> fields) {
        List<Entry> entries = new ArrayList<>();
        for (String field : fields) {
            CellTime time = CellTime.parse(row.cell(sheet.column(field)));
            if (time != null) {
                entries.add(new Entry(row, sheet.column(field), time));
            }
        }
        if (!entries.isEmpty()) {
            byRow.put(row.number(), entries);
            all.addAll(entries);
            firsts.add(entries.get(0));
        }
    }

    /**
     * Moves clock times to the next day where the order of the rows, the stock or the other times of their row call for
     * it.
     */
    private void followMidnight() {
        followRows();
        followStock();
        Entry odd = null;
        for (Entry first : firsts) {
            for (Entry entry : requireNonNull(byRow.get(first.row.number()))) {
                if (entry.written.form() == CellTime.Form.CLOCK && entry.seconds < first.seconds - HALF_DAY) {
                    entry.seconds += DAY;
                }
                boolean apart = entry.seconds < first.seconds - NIGHT || entry.seconds > first.seconds + HALF_DAY;
                odd = odd == null && apart ? entry : odd;
            }
        }
        if (odd != null) {
            warn(odd, odd.quoted() + " is read as " + clock(odd) + ", hours from the train's other times", BE_EXPLICIT);
        }
        // A sheet that counts past 24:00 means its small hours as they are written.
        if (all.stream().allMatch(entry -> entry.written.seconds() < DAY)) {
            warnOfSplitNight();
        }
    }

    /** Where the times drop by more than half a day from one row to the next, midnight may have passed. */
    private void followRows() {
        long[] times = firsts.stream().mapToLong(entry -> entry.seconds).toArray();
        long stepsBack = IntStream.range(1, times.length)
                .mapToLong(index -> times[index - 1] - times[index])
                .filter(drop -> drop > HOUR && drop <= HALF_DAY)
                .count();
        // A sheet that counts past 24:00 means what it says, and the order of a shuffled one tells nothing.
        boolean literal = all.stream().anyMatch(entry -> entry.seconds >= DAY) || stepsBack * 8 > times.length;
        boolean twelveHours = all.stream().allMatch(entry -> entry.seconds < HALF_DAY + HOUR);
        Entry moved = null;
        Entry doubtful = null;
        long dayStart = times[0];
        for (int index = 1; index < times.length; index++) {
            Entry entry = firsts.get(index);
            long drop = times[index - 1] - times[index];
            if (drop > HALF_DAY) {
                int end = literal ? index : endOfNextDay(times, index, dayStart);
                firsts.subList(index, end).forEach(late -> late.seconds += DAY);
                moved = moved == null && end > index ? entry : moved;
                doubtful = doubtful == null && end == index ? entry : doubtful;
            } else if (twelveHours && drop > HALF_DAY - 2 * HOUR && doubtful == null) {
                doubtful = entry;
            }
            dayStart = Math.min(dayStart, entry.seconds);
        }
        if (moved != null) {
            warn(
                    moved,
                    "the rows run on past midnight, so " + moved.quoted() + " is read as " + clock(moved),
                    "If it is the morning of the same day, sort the rows by time.");
        }
        if (doubtful != null) {
            warn(
                    doubtful,
                    doubtful.quoted() + " is read as " + clock(doubtful) + ", long before the row above",
                    BE_EXPLICIT);
        }
    }

    /** The end of the rows from {@code start} that lie on the next day. */
    private static int endOfNextDay(long[] times, int start, long dayStart) {
        long pause = times[start] + DAY - times[start - 1];
        int end = start + 1;
        long latest = times[start];
        while (end < times.length && Math.abs(times[end] - times[end - 1]) <= HALF_DAY) {
            latest = Math.max(latest, times[end++]);
        }
        if (pause > NIGHT) {
            return start;
        } else if (latest < dayStart || (end == times.length && latest < SMALL_HOURS)) {
            return end;
        }
        // The day starts over, as for the other direction: only the small hours belong to the evening.
        int late = start;
        while (late < end && times[late] < SMALL_HOURS && dayStart >= SMALL_HOURS) {
            late++;
        }
        return late;
    }

    /** Moves an origin to the next day if it would otherwise leave over half a day before its stock arrives. */
    private void followStock() {
        Map<String, Entry> byId = new HashMap<>();
        firsts.forEach(entry -> byId.put(entry.row.cell(sheet.column("id")), entry));
        byId.remove("");
        for (Entry entry : firsts) {
            Entry stock = byId.get(entry.row.cell(sheet.column("formedBy")));
            if (stock != null && entry.seconds < stock.seconds - HALF_DAY) {
                entry.seconds += DAY;
            }
        }
    }

    private void warnOfSplitNight() {
        List<Entry> sorted = new ArrayList<>(firsts);
        sorted.sort(Comparator.comparingLong(entry -> entry.seconds));
        Entry first = sorted.get(0);
        for (int index = 1; index < sorted.size() && first.seconds < SMALL_HOURS; index++) {
            if (sorted.get(index).seconds - sorted.get(index - 1).seconds > HALF_DAY) {
                warn(first, first.quoted() + " is read as the morning before the evening's trains", BE_EXPLICIT);
            }
        }
    }

    private static String clock(Entry entry) {
        return Times.clock((int) Math.min(entry.seconds, Times.NEVER));
    }

    private void warn(Entry entry, String cause, String remedy) {
        warnings.warn(sheet.at(entry.row, entry.column, cause, remedy));
    }

    private InputException fault(Row row, int column, String cause, String remedy) {
        return new InputException(sheet.at(row, column, "\"" + row.cell(column) + "\" " + cause, remedy));
    }
}
