package org.pointsman.infrastructure.build;

/**
 * Where a flag stands.
 *
 * @param position on the arc that it faces
 * @param room how long a train may be that waits here without fouling a switch, a platform or the signal behind
 */
record FlagSite(String id, Kind kind, int arc, double position, double room) {
    enum Kind {
        ENTRY,
        EXIT,
        SIGNAL,
        PLATFORM_END,
        SECTION_END
    }

    boolean isAtPlatform() {
        return kind == Kind.PLATFORM_END || kind == Kind.SECTION_END;
    }
}
