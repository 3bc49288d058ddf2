package flowgauge.benchmark;

import flowgauge.files.Folders;
import flowgauge.format.ScenarioFile;
import flowgauge.importer.Importers;
import flowgauge.input.Limits;
import flowgauge.process.Finished;
import flowgauge.process.Program;
import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;

/** How reading grows with the input, and how quickly a command starts or refuses what is too large. */
public final class InputSpeed {
    private static final int SMALL = 10_000;
    private static final int HOSTS = 1000;

    /** A small file takes a tenth of a second, which compilation or another process can double. */
    private static final int REPEATS = 5;

    private final Path folder;

    private InputSpeed(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("flowgauge-inputs");
        try {
            InputSpeed benchmark = new InputSpeed(folder);
            benchmark.scaling();
            benchmark.commands();
        } finally {
            Folders.delete(folder);
        }
    }

    private void scaling() throws IOException {
        System.out.println("| Format | 10,000 items (CPU s) | 100,000 items (CPU s) | Ratio |\n|---|---|---|---|");
        for (String format : List.of("yaml", "csv", "graphml", "gml", "repetita")) {
            Path small = sample(format, SMALL);
            Path large = sample(format, 10 * SMALL);
            double smallSeconds = Double.POSITIVE_INFINITY;
            double largeSeconds = Double.POSITIVE_INFINITY;
            for (int repeat = 0; repeat < REPEATS; repeat++) {
                largeSeconds = Math.min(largeSeconds, secondsToRead(format, large));
                smallSeconds = Math.min(smallSeconds, secondsToRead(format, small));
            }
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.3f | %.2f | %.1f |%n",
                    format,
                    smallSeconds,
                    largeSeconds,
                    largeSeconds / smallSeconds);
        }
    }

    private static double secondsToRead(String format, Path file) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        if (format.equals("yaml")) {
            ScenarioFile.read(file);
        } else {
            Importers.read(file, Map.of());
        }
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
    }

    private void commands() throws IOException {
        System.out.println(
                "\n| Command, in a fresh JVM | Heap | Exit | Clock (s) | CPU (s) | Message |\n|---|---|---|---|---|---|");
        Path million = sample("yaml", 1_000_000);
        time("`--help`", "512m", "--help");
        time("`run`, 3 flows", "512m", "run", sample("yaml", 3));
        time("`run`, a million flows", "4g", "run", million, "--engine", "flow-ack", "--format", "csv");
        time("`run`, 200,000 flows", "32m", "run", sample("yaml", 200_000));
        time("`run`, too many flows", "512m", "run", sample("yaml", Limits.FLOWS + 1));
        time("`import`, too many sites", "512m", "import", sample("graphml", Limits.NODES / 2 + 1));
        time("`import`, too many links", "512m", "import", sample("csv", Limits.IMPORTED_EDGES + 1));
        time("`generate`, too large a tree", "512m", "generate", "tree", "--max-depth", 60, "--max-leaves", 50);
    }

    private void time(String what, String heap, Object... arguments) {
        List<String> command = Commands.inFreshJvm(List.of("-Xmx" + heap), List.of(arguments));
        long start = System.nanoTime();
        Finished finished =
                new Program(what, command, folder).workingIn(Path.of("")).attempt();
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %d | %.2f | %.2f | %s |%n",
                what,
                heap,
                finished.exitCode(),
                (System.nanoTime() - start) / 1e9,
                finished.cpuSeconds(),
                finished.exitCode() == 0 ? "" : finished.errorLine().replace(folder + "/", ""));
    }

    /** Writes a star with so many flows, or a ring with so many sites. */
    private Path sample(String format, int items) throws IOException {
        Path file = folder.resolve(items + "." + format);
        int hosts = Math.min(HOSTS, items + 1);
        try (Writer out = Files.newBufferedWriter(file)) {
            switch (format) {
                case "yaml" -> {
                    lines(out, "switches: [s]\ndefaults: {queue: {limit: unlimited}}\nhosts:", hosts, i -> "- h" + i);
                    lines(out, "links:", hosts, i -> "- {between: [h" + i + ", s]}");
                    lines(
                            out,
                            "flows:",
                            items,
                            i -> "- {name: f" + i + ", type: tcp, from: h" + i % hosts + ", to: h"
                                    + (i + 1 + i / hosts % (hosts - 1)) % hosts + "}");
                }
                case "csv" -> lines(out, "from,to,rate", items, i -> "n" + i + ",n" + (i + 1) + ",2.5Gbps");
                case "graphml" -> {
                    lines(out, "<graphml><key id='rate'/><graph>", items, i -> "<node id='" + i + "'/>");
                    lines(
                            out,
                            "",
                            items,
                            i -> "<edge source='" + i + "' target='" + (i + 1) % items
                                    + "'><data key='rate'>1Gbps</data></edge>");
                    out.write("</graph></graphml>");
                }
                case "gml" -> {
                    lines(out, "graph [", items, i -> "node [ id " + i + " ]");
                    lines(
                            out,
                            "",
                            items,
                            i -> "edge [ source " + i + " target " + (i + 1) % items + " rate \"1Gbps\" ]");
                    out.write("]");
                }
                default -> {
                    lines(out, "NODES " + items + "\nlabel x y", items, i -> "n" + i + " 0 0");
                    lines(
                            out,
                            "EDGES " + items + "\nsrc dest weight bw delay",
                            items,
                            i -> i + " " + (i + 1) % items + " 1 1000 5");
                }
            }
        }
        return file;
    }

    private static void lines(Writer out, String heading, int count, IntFunction<String> line) throws IOException {
        out.write(heading + "\n");
        for (int i = 0; i < count; i++) {
            out.write(line.apply(i) + "\n");
        }
    }
}
