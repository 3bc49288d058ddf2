package flowgauge.allocation;

import flowgauge.input.InputException;
import flowgauge.input.TextFiles;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/**
 * The demands in a CSV file: rows of {@code from,to,rate}, or a square table with a row for each sender.
 *
 * @param warnings what was passed over
 */
public record TrafficMatrix(List<Demand> demands, List<String> warnings) {
    public TrafficMatrix {
        demands = List.copyOf(demands);
        warnings = List.copyOf(warnings);
    }

    /**
     * Reads a matrix.
     *
     * @param unit the unit of numbers that have none in their cell or in the header, such as {@code Mbps}, or empty
     * @param nodes the names in the topology, which tell a first row from a header
     * @throws InputException naming the line and the mend
     */
    public static TrafficMatrix read(Path file, String unit, Collection<String> nodes) {
        return parse(file.toString(), TextFiles.read(file), unit, nodes);
    }

    /** Like {@link #read}, for text that errors should name as {@code file}. */
    public static TrafficMatrix parse(String file, String text, String unit, Collection<String> nodes) {
        return new MatrixReader(file, text, unit, nodes).read();
    }

    /** Returns it with every demand multiplied by a factor. */
    public TrafficMatrix scaled(double factor) {
        return new TrafficMatrix(
                demands.stream()
                        .map(each -> new Demand(each.from(), each.to(), each.rateBps() * factor, each.place()))
                        .toList(),
                warnings);
    }
}
