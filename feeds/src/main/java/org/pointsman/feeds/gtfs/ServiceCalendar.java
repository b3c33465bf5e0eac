package org.pointsman.feeds.gtfs;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.pointsman.common.input.InputException;
import org.pointsman.common.text.Wording;

/** Which services of a feed run on some dates. */
final class ServiceCalendar {
    private final Map<LocalDate, Set<String>> running = new HashMap<>();
    private final NavigableSet<LocalDate> named = new TreeSet<>();

    ServiceCalendar(Feed feed, List<LocalDate> dates) {
        dates.forEach(date -> running.put(date, new HashSet<>()));
        boolean weekly = feed.readIfThere("calendar.txt", row -> {
            LocalDate first = row.date("start_date");
            LocalDate last = row.date("end_date");
            named.addAll(List.of(first, last));
            running.forEach((date, services) -> {
                if (row.choice(Wording.lowerCase(date.getDayOfWeek()), 1) == 1
                        && !date.isBefore(first)
                        && !date.isAfter(last)) {
                    services.add(row.text("service_id"));
                }
            });
        });
        boolean exceptions = feed.readIfThere("calendar_dates.txt", row -> {
            LocalDate date = row.date("date");
            named.add(date);
            Set<String> services = running.get(date);
            if (services != null) {
                switch (row.number("exception_type")) {
                    case 1 -> services.add(row.text("service_id"));
                    case 2 -> services.remove(row.text("service_id"));
                    default -> throw row.error("exception_type is neither 1 nor 2");
                }
            }
        });
        if (!weekly && !exceptions) {
            throw new InputException(
                    feed.name(), "the feed has neither calendar.txt nor calendar_dates.txt", "Check the feed.");
        }
    }

    boolean runs(String service, LocalDate date) {
        return running.getOrDefault(date, Set.of()).contains(service);
    }

    boolean runsOnAnyDate(String service) {
        return running.values().stream().anyMatch(services -> services.contains(service));
    }

    /** A sentence on the dates that the feed covers. */
    String span() {
        return named.isEmpty()
                ? "The feed has no dates."
                : "The feed covers " + named.first() + " to " + named.last() + ".";
    }
}
