package flowgauge.allocation;

import flowgauge.input.InputException;
import flowgauge.input.Node;
import flowgauge.table.Column;
import flowgauge.table.Row;
import flowgauge.table.Table;
import flowgauge.units.Unit;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells the layout of a {@link TrafficMatrix} from its first row, and reads its demands. */
final class MatrixReader {
    private static final List<String> FROM = List.of("from", "source", "src", "origin", "sender");
    private static final List<String> TO = List.of("to", "destination", "dest", "dst", "receiver", "target");
    private static final List<String> RATE =
            List.of("rate", "demand", "throughput", "traffic", "bandwidth", "bw", "load", "value");
    private static final List<String> HEADINGS =
            Stream.of(FROM, TO, RATE).flatMap(List::stream).toList();
    private static final Pattern DASH = Pattern.compile("[-\u2013\u2014]+");
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?total|sum");
    private static final String NO_UNIT_MEND =
            "write one in the cell or in the header, like (Mbps), or give --unit Mbps";

    private final String file;
    private final Table table;
    private final List<Column> columns;
    private final String givenUnit;
    private final Map<String, List<String>> nodes = new TreeMap<>(Comparator.comparing(
            name -> Normalizer.normalize(name, Normalizer.Form.NFC), String.CASE_INSENSITIVE_ORDER));
    private final List<Demand> demands = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    MatrixReader(String file, String text, String givenUnit, Collection<String> names) {
        names.forEach(
                name -> nodes.computeIfAbsent(name, unused -> new ArrayList<>()).add(name));
        this.file = file;
        this.table = Table.parse(file, text, HEADINGS);
        this.columns = table.columns();
        this.givenUnit = givenUnit;
    }

    TrafficMatrix read() {
        int firstLine = table.headerLine();
        boolean three = columns.size() == 3;
        boolean endsInNode = nodes.containsKey(columns.get(columns.size() - 1).heading());
        if (!endsInNode && table.find(FROM) != null && table.find(TO) != null) {
            Column rate = three && table.find(RATE) == null ? unnamedThird() : table.get(RATE);
            readRows(table.rows(), table.get(FROM), table.get(TO), rate);
        } else if (three && isDemand()) {
            List<Row> rows = table.rowsWithoutHeader();
            firstLine = rows.get(0).line();
            readRows(rows, plain(0, "from"), plain(1, "to"), plain(2, "rate"));
        } else if (columns.stream().skip(1).anyMatch(column -> nodes.containsKey(column.heading()))) {
            readSquare();
        } else {
            throw table.error("is neither a header from,to,rate nor a row of the topology's node names;"
                    + " write one of the two");
        }
        refuseDemandsAbove(firstLine);
        if (demands.isEmpty()) {
            throw new InputException(file + ": has no demand between two different nodes; add a row like a,b,10Mbps");
        }
        return new TrafficMatrix(demands, warnings);
    }

    /** A row that starts with two nodes is no title, however short it is. */
    private void refuseDemandsAbove(int firstLine) {
        for (Row row : table.title()) {
            if (row.line() < firstLine
                    && row.cells().stream().limit(2).filter(nodes::containsKey).count() == 2) {
                throw row.error("names two nodes, but has no rate or stands above the header; mend it or remove it");
            }
        }
    }

    /** Tells whether what was taken for the header reads like {@code a,b,10Mbps}. */
    private boolean isDemand() {
        String last = columns.get(2).heading();
        return last.matches("[\\d.].*") && (nodes.containsKey(columns.get(0).heading()) || !nodes.containsKey(last));
    }

    private Column unnamedThird() {
        Column third = columns.get(3 - table.get(FROM).index() - table.get(TO).index());
        return new Column(third.index(), third.heading(), "rate", unitOf(third));
    }

    /** Returns a column's unit, which may be its whole heading. In capitals, MBPS is what Mbps has become. */
    private static String unitOf(Column column) {
        String heading =
                column.heading().endsWith("BPS") ? column.heading().toLowerCase(Locale.ROOT) : column.heading();
        return Unit.RATE.knows(heading) ? heading : column.unit();
    }

    /** Spreadsheets often end in a row or a column of sums. */
    private boolean isTotal(String name) {
        return TOTAL.matcher(name).matches() && !nodes.containsKey(name);
    }

    private void readRows(List<Row> rows, Column from, Column to, Column rate) {
        String unit = unit(rate.unit());
        for (Row row : rows) {
            if (!isTotal(row.text(from))) {
                add(row, row.text(from), row.text(to), rateBps(row, rate, unit));
            }
        }
    }

    private void readSquare() {
        Column corner = columns.get(0);
        String unit = unit(unitOf(corner));
        for (Row row : table.rows()) {
            String from = row.text(plain(0, "sender"));
            for (Column column : columns.subList(1, columns.size())) {
                if (!row.isBlank(column) && !isTotal(from) && !isTotal(column.heading())) {
                    add(row, from, column.heading(), rateBps(row, plain(column.index(), column.heading()), unit));
                }
            }
        }
    }

    private String unit(String inHeader) {
        if (!Unit.RATE.knows(inHeader)) {
            return givenUnit;
        }
        Node inTable = Node.at(file, table.headerLine(), "", "1 " + inHeader);
        if (!givenUnit.isEmpty() && Node.of("--unit", "1 " + givenUnit).rateBps() != inTable.rateBps()) {
            throw table.error("the header says " + inHeader + " but --unit says " + givenUnit + "; drop one");
        }
        return inHeader;
    }

    private static double rateBps(Row row, Column column, String unit) {
        return DASH.matcher(row.text(column)).matches()
                ? 0
                : row.numeric(column).quantity(Unit.RATE, unit, NO_UNIT_MEND);
    }

    private void add(Row row, String from, String to, double rateBps) {
        Demand demand = new Demand(node(from), node(to), rateBps, file + ":" + row.line());
        if (rateBps > 0 && demand.from().equals(demand.to())) {
            warnings.add(demand.place() + ": " + demand.words() + " crosses no link and is left out");
        } else if (rateBps > 0) {
            demands.add(demand);
        }
    }

    /** Returns a name as the topology spells it, if only its case or encoding differs and no other node's matches. */
    private String node(String name) {
        List<String> matches = nodes.getOrDefault(name, List.of());
        return matches.size() == 1 ? matches.get(0) : name;
    }

    private static Column plain(int index, String heading) {
        return new Column(index, heading, heading, "");
    }
}
