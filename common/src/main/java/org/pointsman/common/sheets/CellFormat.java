package org.pointsman.common.sheets;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pointsman.common.time.Times;

/**
 * A number format of a workbook, which turns a cell's value into the text that it shows. Times and dates come out in
 * one unambiguous form, and digits without grouping, whatever the format's language.
 */
final class CellFormat {
    private static final Pattern TOKEN =
            Pattern.compile("(?is)\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*]|general|am/pm|a/p|e[-+]0+|.");
    private static final Pattern CONDITION = Pattern.compile("\\[(<=|>=|<>|<|>|=)(-?\\d+\\.?\\d*)]");

    /** Excel's own limit on a format's length. */
    private static final int MAX_LENGTH = 255;

    /**
     * Workbooks store dates and times as days. A value below this is taken for a time that runs past midnight, not for
     * a date.
     */
    private static final int FIRST_DATE = 1200;

    /** The last day of the year 9999. */
    private static final int LAST_DATE = 2_958_465;

    static final CellFormat GENERAL = of("General");

    /**
     * The part of a format between semicolons.
     *
     * @param code its placeholders in lower case, without the literal text
     */
    private record Section(List<String> tokens, String code) {
        static Section of(List<String> tokens) {
            return new Section(
                    tokens,
                    tokens.stream()
                            .map(token -> token.toLowerCase(Locale.ROOT))
                            .filter(token -> token.matches("[0#?.,%/@hmsdy]|\\[[hms]+]|general|e[-+]0+"))
                            .map(token -> token.equals("general") ? "G" : token)
                            .collect(Collectors.joining()));
        }

        boolean isTime() {
            return code.chars().anyMatch(letter -> "hmsdy".indexOf(letter) >= 0);
        }
    }

    private final List<Section> sections = new ArrayList<>();

    private CellFormat() {}

    static CellFormat of(String code) {
        CellFormat format = new CellFormat();
        List<String> tokens = new ArrayList<>();
        for (Matcher token = TOKEN.matcher(code.isEmpty() || code.length() > MAX_LENGTH ? "General" : code);
                token.find(); ) {
            if (token.group().equals(";")) {
                format.sections.add(Section.of(tokens));
                tokens = new ArrayList<>();
            } else {
                tokens.add(token.group());
            }
        }
        format.sections.add(Section.of(tokens));
        return format;
    }

    /** The formats that a workbook names by number alone. */
    static CellFormat builtIn(String id) {
        int number = id.isEmpty() ? 0 : Integer.parseInt(id);
        boolean dateOrTime = (number >= 14 && number <= 22)
                || (number >= 27 && number <= 36)
                || (number >= 50 && number <= 58)
                || (number >= 71 && number <= 81);
        return of(
                switch (number) {
                    case 1, 3, 37, 38 -> "0";
                    case 2, 4, 39, 40 -> "0.00";
                    case 9 -> "0%";
                    case 10 -> "0.00%";
                    case 11, 48 -> "0.00E+00";
                    case 19, 21, 33, 35, 45, 46, 47 -> "h:mm:ss";
                    default -> dateOrTime ? "h:mm" : "General";
                });
    }

    boolean isTime() {
        return sections.get(0).isTime();
    }

    /** What a cell of text shows. */
    String text(String value) {
        Section last = sections.get(sections.size() - 1);
        if (sections.size() < 4 && !last.code().equals("@")) {
            return value;
        }
        return last.tokens().stream()
                .map(token -> token.equals("@") ? value : literal(token))
                .collect(Collectors.joining());
    }

    /** What a number shows. The listener hears if the format hides a part of the value. */
    String number(double value, LocalDate epoch, Consumer<String> hidden) {
        if (!Double.isFinite(value)) {
            return "#NUM!";
        }
        Section section = section(value);
        if (section.isTime()) {
            return value < 0 || value > LAST_DATE
                    ? "#NUM!"
                    : time(Math.round(value * CellTime.DAY), section.code(), epoch, hidden);
        } else if (section.code().contains("e")) {
            return String.format(Locale.ROOT, "%.2E", value);
        }
        String sign = value < 0 && section.equals(sections.get(0)) ? "-" : "";
        return sign + digits(BigDecimal.valueOf(Math.abs(value)), section, hidden);
    }

    private Section section(double value) {
        boolean conditional = false;
        for (Section section : sections) {
            Matcher condition = section.tokens().stream()
                    .map(CONDITION::matcher)
                    .filter(Matcher::matches)
                    .findFirst()
                    .orElse(null);
            if (condition == null) {
                if (conditional) {
                    return section;
                }
                break;
            }
            conditional = true;
            int order = Double.compare(value, Double.parseDouble(condition.group(2)));
            if (condition.group(1).contains(order < 0 ? "<" : order > 0 ? ">" : "=")) {
                return section;
            }
        }
        int index = value < 0 ? 1 : value == 0 ? 2 : 0;
        return conditional
                ? GENERAL.sections.get(0)
                : sections.get(
                        index < sections.size() && !sections.get(index).code().equals("@") ? index : 0);
    }

    private static String digits(BigDecimal value, Section section, Consumer<String> hidden) {
        String code = section.code();
        String bare = code.replace("%", "");
        int thousands = bare.length() - bare.replaceFirst(",+$", "").length();
        BigDecimal exact = value.scaleByPowerOfTen((code.contains("%") ? 2 : 0) - 3 * thousands)
                .setScale(9, RoundingMode.HALF_UP)
                .stripTrailingZeros();
        if (code.contains("G") || code.contains("@") || code.contains("/")) {
            String text = exact.toPlainString();
            return code.contains("/")
                    ? text
                    : section.tokens().stream()
                            .map(token -> token.matches("(?i)general|@") ? text : literal(token))
                            .collect(Collectors.joining());
        }
        String[] places = code.replaceAll("[,%]", "").split("\\.", -1);
        String decimals = places.length > 1 ? places[1] : "";
        BigDecimal shown = exact.setScale(decimals.length(), RoundingMode.HALF_UP);
        if (shown.compareTo(exact) != 0 || (code.isEmpty() && value.signum() != 0)) {
            hidden.accept("the cell holds " + exact.toPlainString() + ", but is read as its format shows it");
        }
        int scale = Math.max(shown.stripTrailingZeros().scale(), decimals.lastIndexOf('0') + 1);
        return fill(
                section.tokens(), shown.setScale(scale, RoundingMode.HALF_UP).toPlainString(), places[0].length());
    }

    /** Puts the digits into the placeholders, between which literal text may stand: {@code 00\:00} shows 805 as 08:05. */
    private static String fill(List<String> tokens, String number, int wholePlaces) {
        int point = number.contains(".") ? number.indexOf('.') : number.length();
        String whole = number.startsWith("0") ? "" : number.substring(0, point);
        StringBuilder text = new StringBuilder();
        int seen = 0;
        for (String token : tokens) {
            if (token.equals(".") && seen == wholePlaces) {
                text.append(wholePlaces == 0 ? whole : "").append(number, point, number.length());
                seen++;
            } else if (!"0#?".contains(token)) {
                text.append(token.equals(",") ? "" : literal(token));
            } else if (seen < wholePlaces) {
                int at = whole.length() - wholePlaces + seen;
                text.append(at < 0 ? (token.equals("0") ? "0" : "") : whole.substring(seen == 0 ? 0 : at, at + 1));
                seen++;
            }
        }
        return text.toString();
    }

    private static String literal(String token) {
        if (token.length() == 1) {
            return token;
        }
        return switch (token.charAt(0)) {
            case '"' -> token.substring(1, token.length() - 1);
            case '\\' -> token.substring(1);
            case '[' -> token.startsWith("[$") ? token.replaceAll("^\\[\\$|(-.*)?]$", "") : "";
            default -> "";
        };
    }

    /**
     * Seconds are added only if the format or the value has them. So a dwell typed as 1:30 stays ambiguous and is
     * refused, where 01:30:00 would be read as 90 minutes.
     */
    private static String time(long seconds, String code, LocalDate epoch, Consumer<String> hidden) {
        boolean dated = seconds / CellTime.DAY >= FIRST_DATE;
        boolean showsSeconds = code.contains("s") || code.contains("[m");
        String clock = Times.clock((int) (dated ? seconds % CellTime.DAY : seconds));
        if (!showsSeconds && seconds % 60 != 0) {
            hidden.accept("the cell's format hides its seconds, and it is read with them, as " + clock);
        }
        return (dated ? epoch.plusDays(seconds / CellTime.DAY) + " " : "")
                + (showsSeconds || seconds % 60 != 0 ? clock : clock.substring(0, clock.length() - 3));
    }
}
