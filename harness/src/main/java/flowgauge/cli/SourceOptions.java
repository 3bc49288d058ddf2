package flowgauge.cli;

import flowgauge.allocation.WebSource;
import flowgauge.input.InputException;
import flowgauge.input.Spelling;
import flowgauge.scenario.Distribution;
import java.util.List;
import picocli.CommandLine.Option;

/** What one web source does. The defaults are those of Below and Killat (2002). */
final class SourceOptions {
    private static final int POWER_TAIL_PHASES = 10;

    @Option(
            names = "--size",
            paramLabel = "SIZE",
            converter = Converters.Bytes.class,
            description = "Mean payload of a transfer (default: 60kB).")
    private double sizeBytes = 60e3;

    @Option(
            names = "--size-distribution",
            paramLabel = "NAME",
            description = "constant, exponential, pareto or power-tail (default: constant).")
    private String distribution = "constant";

    @Option(names = "--shape", paramLabel = "X", description = "Shape of pareto and power-tail (default: 1.5).")
    private double shape = 1.5;

    @Option(
            names = "--idle",
            paramLabel = "TIME",
            converter = Converters.Seconds.class,
            description = "Mean of the exponential time between transfers (default: 40s).")
    private double idleSeconds = 40;

    @Option(
            names = "--mss",
            paramLabel = "SIZE",
            converter = Converters.Bytes.class,
            description = "Payload of a segment (default: 1460B).")
    private double mssBytes = 1460;

    @Option(
            names = "--window",
            paramLabel = "SIZE",
            converter = Converters.Bytes.class,
            description = "Largest TCP window (default: 65535B).")
    private double windowBytes = 65_535;

    WebSource source() {
        try {
            return new WebSource(size(), new Distribution.Exponential(idleSeconds), (int) mssBytes, windowBytes);
        } catch (IllegalArgumentException e) {
            throw new InputException("--" + String.valueOf(e.getMessage()).replaceFirst("^mean", "size or --idle"), e);
        }
    }

    private Distribution size() {
        return switch (distribution) {
            case "constant" -> new Distribution.Constant(sizeBytes);
            case "exponential" -> new Distribution.Exponential(sizeBytes);
            case "pareto" -> new Distribution.Pareto(sizeBytes, shape);
            case "power-tail" -> new Distribution.PowerTail(sizeBytes, shape, POWER_TAIL_PHASES);
            default ->
                throw new InputException("--size-distribution: '" + distribution + "' is unknown; "
                        + Spelling.mend(distribution, List.of("constant", "exponential", "pareto", "power-tail")));
        };
    }
}
