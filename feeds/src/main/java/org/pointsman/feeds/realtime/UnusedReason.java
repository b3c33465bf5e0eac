package org.pointsman.feeds.realtime;

/** Why an entity of a snapshot has no effect. */
enum UnusedReason {
    ELSEWHERE("for a trip that does not call here", false),
    OTHER_DAY("for another service day", false),
    NOT_IN_TIMETABLE("for a train that is not in the timetable", false),
    NO_FORECAST("without a forecast for this station", false),
    LONG_PAST("for a train that is long gone", false),
    WITHDRAWN("marked is_deleted", false),
    VEHICLE("vehicle positions, which are not read", false),
    ALERT("alerts, which are not read", false),
    OTHER_ENTITY("shapes, stops or unknown entities, which are not read", false),
    DETOUR("trip modifications, which are not read", true),
    UNKNOWN_TRIP("for a trip that calls here but is not in the day's feed", true),
    AMBIGUOUS("that fit several trips", true),
    REPEATED("for a trip that has an update already", true),
    MALFORMED("without a readable trip, date, start or stop", true),
    UNKNOWN_RELATIONSHIP("with a schedule_relationship that is not known", true),
    FAR_OFF("over 12 hours off the timetable", true),
    NO_PORTAL("for an extra train whose portal is not known", true);

    final String words;

    /** Whether the user should look into it, since the update may well concern the station. */
    final boolean doubtful;

    UnusedReason(String words, boolean doubtful) {
        this.words = words;
        this.doubtful = doubtful;
    }
}
