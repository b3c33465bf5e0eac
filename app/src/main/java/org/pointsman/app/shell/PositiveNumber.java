package org.pointsman.app.shell;

import java.math.BigDecimal;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an option's value as a finite number above 0. */
public final class PositiveNumber implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
        double value;
        try {
            // Double.parseDouble would take "1d" for 1, and NaN.
            value = new BigDecimal(text).doubleValue();
        } catch (NumberFormatException e) {
            throw new TypeConversionException("'" + text + "' is not a number");
        }
        if (value <= 0 || Double.isInfinite(value)) {
            throw new TypeConversionException("'" + text + "' is not a finite number above 0");
        }
        return value;
    }
}
