package org.pointsman.infrastructure.build;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Which flags lie on a route: from an entry or a platform, to an exit or a platform. */
final class Reachability {
    final Set<FlagSite> entered;
    final Set<FlagSite> leaving;

    private final FlagSites sites;
    private final List<Way> ways;

    Reachability(FlagSites sites, List<Way> ways) {
        this.sites = sites;
        this.ways = ways;
        entered = reach(flag -> flag.kind() == FlagSite.Kind.ENTRY, true);
        leaving = reach(flag -> flag.kind() == FlagSite.Kind.EXIT, false);
    }

    List<Way> usedWays() {
        Set<FlagSite> before = reach(
                flag -> flag.kind() == FlagSite.Kind.ENTRY || (flag.isAtPlatform() && leaving.contains(flag)), true);
        Set<FlagSite> after = reach(
                flag -> flag.kind() == FlagSite.Kind.EXIT || (flag.isAtPlatform() && entered.contains(flag)), false);
        return ways.stream()
                .filter(way -> before.contains(way.from()) && after.contains(way.to()))
                .toList();
    }

    /** The flags that follow the given ones, or that lead to them. */
    private Set<FlagSite> reach(Predicate<FlagSite> first, boolean forward) {
        Map<FlagSite, List<Way>> next = ways.stream().collect(Collectors.groupingBy(forward ? Way::from : Way::to));
        Deque<FlagSite> open = sites.flags.stream().filter(first).collect(Collectors.toCollection(ArrayDeque::new));
        Set<FlagSite> reached = new HashSet<>(open);
        while (!open.isEmpty()) {
            next.getOrDefault(open.remove(), List.of()).stream()
                    .map(forward ? Way::to : Way::from)
                    .filter(reached::add)
                    .forEach(open::add);
        }
        return reached;
    }

    /** The platform flags that a train may pass before or after it calls at another platform. */
    Set<FlagSite> passedOnTheWay() {
        Set<FlagSite> passed = new HashSet<>();
        for (PlatformSite platform : sites.platforms) {
            for (FlagSite flag : List.of(platform.behind(), platform.ahead())) {
                reach(flag::equals, true).stream()
                        .filter(later -> later.kind() == FlagSite.Kind.PLATFORM_END && !platform.has(later))
                        .forEach(later -> passed.addAll(List.of(flag, later)));
            }
        }
        return passed;
    }
}
