package flowgauge.cli;

import flowgauge.report.Report;
import flowgauge.store.RunFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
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

    /** Writes the report and says where it is. */
    void write(List<RunFolder> runs, Path out, CommandLine line) throws IOException {
        Report.write(runs, out, plottedCases).forEach(warning -> line.getErr().println("warning: " + warning));
        line.getOut().println("Report: " + out.resolve(Report.FILE));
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
