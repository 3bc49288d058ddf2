package flowgauge.files;

import flowgauge.input.Digits;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** Writes CSV that is the same in every locale and that a spreadsheet will not run. */
public final class Csv implements Closeable {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    private static final int DIGITS = 9;

    private final Appendable out;

    /** Commons CSV appends piece by piece, which is slow on a synchronised writer. */
    private final StringBuilder line = new StringBuilder();

    private final CSVPrinter printer;

    public Csv(Appendable out, List<String> header) throws IOException {
        this.out = out;
        FORMAT.printRecord(out, header.toArray());
        printer = new CSVPrinter(line, FORMAT);
    }

    public static Csv create(Path file, List<String> header) throws IOException {
        return new Csv(
                new BufferedWriter(new OutputStreamWriter(NamedOutput.open(file, file), StandardCharsets.UTF_8)),
                header);
    }

    /** Writes a row. Null and NaN give an empty cell. */
    public void row(@Nullable Object... cells) throws IOException {
        row(Arrays.asList(cells));
    }

    public void row(List<?> cells) throws IOException {
        for (Object each : cells) {
            printer.print(cell(each));
        }
        printer.println();
        out.append(line);
        line.setLength(0);
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Double || value instanceof Float) {
            return number(((Number) value).doubleValue());
        }
        String text = value == null ? "" : value.toString();
        boolean formula = !(value instanceof Number)
                && !text.isBlank()
                && "=+-@".indexOf(text.strip().charAt(0)) >= 0;
        return formula ? "'" + text : text;
    }

    /** Writes a number to nine significant digits, and NaN as nothing. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : Double.toString(value);
        }
        BigDecimal rounded = Digits.round(value, DIGITS).stripTrailingZeros();
        return Math.abs(value) < 1e-12 ? rounded.toString() : rounded.toPlainString();
    }

    @Override
    public void close() throws IOException {
        if (out instanceof Closeable closeable) {
            closeable.close();
        }
    }
}
