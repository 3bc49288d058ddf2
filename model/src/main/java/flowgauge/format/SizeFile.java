package flowgauge.format;

import flowgauge.input.InputException;
import flowgauge.input.Node;
import flowgauge.input.TextFiles;
import flowgauge.scenario.Distribution;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a flow-size CDF as data-centre studies publish it: bytes and a cumulative probability or percentage, or, as
 * ns-2 has it, packets, an unused column and the probability.
 */
final class SizeFile {
    private SizeFile() {}

    static Distribution read(Node name, int mssBytes) {
        Path path = name.path();
        List<List<Node>> rows = rows(path.toString(), TextFiles.read(path));
        if (rows.isEmpty()) {
            throw name.error(path + " holds no sizes; write rows of bytes and cumulative probability, like 10000 0.5");
        }
        int width = rows.get(0).size();
        Node last = rows.get(rows.size() - 1).get(rows.get(rows.size() - 1).size() - 1);
        double whole = last.number();
        if (whole != 1 && whole != 100) {
            throw last.error("must reach 1, or 100 in percent, in the last row; add the rows that are missing");
        }
        List<Distribution.Empirical.Point> points = new ArrayList<>();
        for (List<Node> row : rows) {
            Node size = row.get(0);
            if (row.size() != width || width < 2 || width > 3) {
                throw size.error("every row must hold bytes and a cumulative probability, or every row packets, any"
                        + " number and the probability");
            }
            double bytes = size.isNumber() ? size.number() * (width == 3 ? mssBytes : 1) : size.bytes();
            points.add(size.blame(() ->
                    new Distribution.Empirical.Point(bytes, row.get(width - 1).number() / whole)));
        }
        try {
            return new Distribution.Empirical(points);
        } catch (IllegalArgumentException e) {
            throw new InputException(path + ": " + e.getMessage());
        }
    }

    /** Splits the rows that hold numbers. Comments are passed over, and so are headings above the first row. */
    private static List<List<Node>> rows(String file, String text) {
        List<List<Node>> rows = new ArrayList<>();
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = TextFiles.trim(lines.get(i).replaceFirst("#.*", "").replace("\"", ""));
            if (line.matches("[\\h,;]*") || (rows.isEmpty() && !line.matches("[-+.\\d].*"))) {
                continue;
            }
            // Where something else separates the cells, a comma can only be a decimal mark.
            boolean commaSeparated = !line.contains(";") && !line.matches(".*[^,\\h]\\h+[^,\\h].*");
            List<Node> row = new ArrayList<>();
            for (String cell : line.split(commaSeparated ? "[,\\h]+" : "[;\\h]+", 0)) {
                row.add(
                        row.isEmpty()
                                ? Node.at(file, i + 1, "size", cell)
                                : Node.at(file, i + 1, "probability", cell.replace(',', '.')));
            }
            rows.add(row);
        }
        return rows;
    }
}
