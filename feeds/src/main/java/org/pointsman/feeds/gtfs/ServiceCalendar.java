package org.pointsman.feeds.gtfs;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.pointsman.common.input.InputException;

/** Which services of a feed run on a date. */
final class ServiceCalendar {
    private final Set<String> running = new HashSet<>();
    private final NavigableSet<LocalDate> named = new TreeSet<>();

    ServiceCalendar(Feed feed, LocalDate date) {
        String weekday = date.getDayOfWeek().name().toLowerCase(Locale.ROOT);
        boolean weekly = feed.readIfThere("calendar.txt", row -> {
            LocalDate first = row.date("start_date");
            LocalDate last = row.date("end_date");
            named.addAll(List.of(first, last));
            if (row.number(weekday) == 1 && !date.isBefore(first) && !date.isAfter(last)) {
                running.add(row.text("service_id"));
            }
        });
        boolean exceptions = feed.readIfThere("calendar_dates.txt", row -> {
            LocalDate day = row.date("date");
            named.add(day);
            if (day.equals(date)) {
                switch (row.number("exception_type")) {
                    case 1 -> running.add(row.text("service_id"));
                    case 2 -> running.remove(row.text("service_id"));
                    default -> throw row.error("exception_type is neither 1 nor 2");
                }
            }
        });
        if (!weekly && !exceptions) {
            throw new InputException(
                    feed.name(), "the feed has neither calendar.txt nor calendar_dates.txt", "Check the feed.");
        }
    }

    boolean runs(String service) {
        return running.contains(service);
    }

    /** A sentence on the dates that the feed covers. */
    String span() {
        return named.isEmpty()
                ? "The feed has no dates."
                : "The feed covers " + named.first() + " to " + named.last() + ".";
    }
}
