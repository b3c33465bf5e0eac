package org.pointsman.common.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Locale;

/** Numbers as they stand in messages. {@link String#format} would load the locale data at start-up. */
public final class Wording {
    private Wording() {}

    /** With exactly so many decimals. */
    public static String decimal(double value, int decimals) {
        return BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals)
                .toPlainString();
    }

    /** Rounded to so many significant digits. Whole numbers of up to twelve digits print without an exponent. */
    public static BigDecimal significant(double value, int digits) {
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        return rounded.scale() < 0 && Math.abs(value) < 1e12 ? rounded.setScale(0) : rounded;
    }

    public static String seconds(Duration time) {
        return decimal(time.toMillis() / 1000.0, 2) + " s";
    }

    /** Such as "1 train" and "2 trains". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** An enum constant as options and files spell it. */
    public static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
