package flowgauge.cli;

import flowgauge.report.Report;
import flowgauge.report.drawing.Format;
import flowgauge.store.RunFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that writes a report. */
final class ReportOptions {
    @Option(
            names = "--plots",
            paramLabel = "N|all",
            converter = Cases.class,
            description = "How many cases get plots of their own, the worst of each group first (default: "
                    + Report.PLOTTED_CASES + ").")
    private int plottedCases = Report.PLOTTED_CASES;

    @Option(
            names = "--plot-formats",
            split = ",",
            paramLabel = "svg|pdf|png",
            description =
                    "The files of each plot, beside its SVG and CSV (default: no more for validate, all for report).")
    private Set<Format> formats = EnumSet.noneOf(Format.class);

    /** Makes all formats the default, for a user who has asked for nothing but the report. */
    void preferAllFormats() {
        formats = formats.isEmpty() ? EnumSet.allOf(Format.class) : formats;
    }

    /** Writes into a draft folder the report that will be read in another, or in the same. */
    void write(List<RunFolder> runs, Path out, Path draft, CommandLine line) throws IOException {
        Report.write(runs, out, draft, new Report.Plots(plottedCases, formats))
                .forEach(warning -> line.getErr().println("warning: " + warning));
    }

    static final class Cases implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("all|\\d{1,9}")) {
                throw new TypeConversionException("'" + text + "' is not a number of cases; write one like 40, or all");
            }
            return text.equals("all") ? Integer.MAX_VALUE : Integer.parseInt(text);
        }
    }
}
