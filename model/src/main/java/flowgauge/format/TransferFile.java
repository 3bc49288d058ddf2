package flowgauge.format;

import flowgauge.input.Node;
import flowgauge.input.Spelling;
import flowgauge.input.TextFiles;
import flowgauge.scenario.Flow;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import flowgauge.table.Column;
import flowgauge.table.Row;
import flowgauge.table.Table;
import flowgauge.units.Unit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a CSV list of transfers, each of which becomes a flow of type {@code transfer}. */
final class TransferFile {
    private static final List<String> FROM = List.of("from", "source", "src");
    private static final List<String> TO = List.of("to", "destination", "dst");
    private static final List<String> SIZE = List.of("size", "size bytes", "size b", "bytes");
    private static final List<String> START = List.of("start", "start time", "time");

    private final String file;
    private final TcpSettings tcp;
    private final Set<String> hosts;
    private final Set<String> names = new HashSet<>();
    private final Column from;
    private final Column to;
    private final Column size;
    private final Column start;
    private final @Nullable Column name;
    private final @Nullable Column trafficClass;
    private final @Nullable Column path;

    private TransferFile(String file, Table table, TcpSettings tcp, Set<String> hosts) {
        this.file = file;
        this.tcp = tcp;
        this.hosts = hosts;
        from = table.get(FROM);
        to = table.get(TO);
        size = table.get(SIZE);
        start = table.get(START);
        name = table.find(List.of("name", "flow", "id"));
        trafficClass = table.find(List.of("class"));
        path = table.find(List.of("path"));
        for (Column column : table.columns()) {
            if (!column.heading().isEmpty()
                    && Stream.of(from, to, size, start, name, trafficClass, path)
                            .noneMatch(column::equals)) {
                throw table.error("the column '" + Spelling.shorten(column.heading())
                        + "' is not known; keep from, to, size and start, and if you like name, class and path");
            }
        }
    }

    static List<Flow> read(Path path, TcpSettings tcp, Set<String> hosts) {
        List<String> headings =
                Stream.of(FROM, TO, SIZE, START).flatMap(List::stream).toList();
        Table table = Table.parse(path.toString(), TextFiles.read(path), headings);
        TransferFile reader = new TransferFile(path.toString(), table, tcp, hosts);
        List<Flow> flows = new ArrayList<>();
        for (Row row : table.rows()) {
            flows.add(reader.flow(row, "t" + (flows.size() + 1)));
        }
        return flows;
    }

    private Flow flow(Row row, String defaultName) {
        Node label =
                Node.at(file, row.line(), "transfer", name == null || row.isBlank(name) ? defaultName : row.text(name));
        if (!names.add(label.text())) {
            throw label.error("'" + Spelling.shorten(label.text()) + "' stands twice; give each its own name");
        }
        if (row.text(from).equals(row.text(to))) {
            throw label.error("goes from a host to itself; name another under '" + to.heading() + "'");
        }
        double bytes =
                row.numeric(size).quantity(Unit.SIZE, size.unit().isEmpty() ? "B" : size.unit(), "write it like 20kB");
        double seconds =
                row.numeric(start).quantity(Unit.TIME, start.unit(), "write it like 2.5s, or call the column start_s");
        return label.blame(() -> new Flow(
                label.text(),
                host(row, from),
                List.of(host(row, to)),
                new Traffic.Transfer(tcp, Math.round(bytes)),
                trafficClass == null || row.isBlank(trafficClass)
                        ? 0
                        : row.numeric(trafficClass).integer(),
                path == null || row.isBlank(path)
                        ? List.of()
                        : List.of(new Flow.Path(List.of(row.text(path).split("\\h+")), 1)),
                seconds,
                Double.POSITIVE_INFINITY));
    }

    private String host(Row row, Column column) {
        String host = row.text(column);
        if (!hosts.contains(host)) {
            throw Node.at(file, row.line(), column.heading(), host)
                    .error("there is no host '" + Spelling.shorten(host) + "'; "
                            + Spelling.mend(host, hosts.stream().sorted().toList()));
        }
        return host;
    }
}
