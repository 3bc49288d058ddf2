package flowgauge.cli;

import flowgauge.units.Unit;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Converters for options that carry a unit. */
final class Converters {
    private Converters() {}

    private static double parse(Unit unit, String text) {
        try {
            return unit.parse(text);
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException(String.valueOf(e.getMessage()));
        }
    }

    /** A time, in seconds. */
    static final class Seconds implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return parse(Unit.TIME, text);
        }
    }

    /** A size, in bytes. */
    static final class Bytes implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return parse(Unit.SIZE, text);
        }
    }

    /** A part of a whole, as 0.05 or 5%. */
    static final class Part implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            if (!text.matches("(\\d+\\.?\\d*|\\.\\d+)([eE]-?\\d{1,2})?%?")) {
                throw new TypeConversionException(
                        "'" + text + "' is not a number of 0 or more; write one like 0.05 or 5%");
            }
            return text.endsWith("%") ? Double.parseDouble(text.replace("%", "")) / 100 : Double.parseDouble(text);
        }
    }

    /** A whole number of 1 or more. */
    static final class Count implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("[1-9]\\d{0,3}|10000")) {
                throw new TypeConversionException("'" + text + "' is not a whole number from 1 to 10000");
            }
            return Integer.valueOf(text);
        }
    }
}
