package org.pointsman.app.launch;

import java.nio.file.Path;
import java.util.stream.Stream;

/** A PDDL+ task of the folders domains and instances. */
record Example(Path domain, Path problem) {
    static final Example LOCK = named("canal-lock", "two-boats");
    static final Example BAKERY = named("bakery", "morning");
    static final Example COURIER = named("courier", "three-parcels");

    private static Example named(String domain, String problem) {
        return new Example(Path.of("../domains", domain + ".pddl"), Path.of("../instances", domain, problem + ".pddl"));
    }

    Call plan(Object... options) {
        return call(new Object[] {"plan", domain, problem}, options);
    }

    Call validate(Object... planAndOptions) {
        return call(new Object[] {"validate", domain, problem}, planAndOptions);
    }

    Call dropIn(Object... flags) {
        return call(new Object[] {"-o", domain, "-f", problem}, flags);
    }

    private static Call call(Object[] first, Object[] rest) {
        return Call.of(Stream.concat(Stream.of(first), Stream.of(rest)).toArray());
    }
}
