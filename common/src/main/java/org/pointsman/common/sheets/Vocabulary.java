package org.pointsman.common.sheets;

import java.util.List;

/** The headers that planners give their columns in English, German, French and Italian. */
public final class Vocabulary {
    public static final List<String> TRAIN = words(
            "train|train no|train number|train id|headcode|service|number|no|Zug|Zugnummer|Zug Nr|Nummer|Nr|numéro|numéro de train|numéro du train|n° train|n° de train|n° du train|n°|treno|numero treno|n treno");
    public static final List<String> FROM =
            words("from|origin|coming from|von|aus|Herkunft|de|provenance|en provenance de|origine|da|provenienza");
    public static final List<String> TO =
            words("to|destination|going to|nach|Ziel|Richtung|à|vers|à destination de|per|destinazione");
    public static final List<String> ARRIVAL = words(
            "arr|arrives|arrive|arrival time|arr time|an|Ank|Ankunft|Ankunftszeit|arrivée|heure d'arrivée|arrivo|ora arrivo|ora di arrivo|orario di arrivo");
    public static final List<String> DEPARTURE = words(
            "dep|departs|depart|departure time|dep time|ab|Abf|Abfahrt|Abfahrtszeit|départ|heure de départ|part|partenza|ora partenza|ora di partenza|orario di partenza");
    public static final List<String> PLATFORM =
            words("platform|plat|plt|pl|track|Gleis|Gl|Bahnsteig|voie|quai|binario|bin");
    public static final List<String> LINE = words("line|route|Linie|ligne|linea");
    public static final List<String> LENGTH = words("length|train length|Länge|Zuglänge|longueur|lunghezza");
    public static final List<String> CATEGORY = words("class|Gattung|Zuggattung|Zugart|catégorie|categoria");
    public static final List<String> DWELL = words("dwell|Haltezeit|Aufenthalt|stationnement|sosta");

    private Vocabulary() {}

    private static List<String> words(String list) {
        return List.of(list.split("\\|"));
    }
}
