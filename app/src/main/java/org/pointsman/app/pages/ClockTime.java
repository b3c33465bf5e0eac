package org.pointsman.app.pages;

import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.json.JsonValue;
import org.pointsman.station.files.TimeField;
import org.pointsman.web.picture.RecordJson;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an option's value as a time of day, in seconds after midnight. */
final class ClockTime implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
        try {
            return TimeField.point(JsonValue.parse(new Source("", RecordJson.of(text))));
        } catch (InputException e) {
            throw new TypeConversionException("'" + text + "' is not a time such as 8:30 or 25:10:30");
        }
    }
}
