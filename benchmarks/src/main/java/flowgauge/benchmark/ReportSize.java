package flowgauge.benchmark;

import flowgauge.compare.Comparison;
import flowgauge.files.Folders;
import flowgauge.process.Program;
import flowgauge.report.Report;
import flowgauge.store.CaseRecord;
import flowgauge.store.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The size of a large report, and the time to write it in a 1 GB heap and to open it. The arguments are the number of
 * cases, 1,000 by default, and the flows from each of a case's 15 or so hosts, 7 by default. The reference is a solver, so
 * that the run takes seconds.
 */
public final class ReportSize {
    private final Path folder;

    private ReportSize(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("flowgauge-report-size");
        try {
            new ReportSize(folder)
                    .measure(
                            args.length > 0 ? Integer.parseInt(args[0]) : 1000,
                            args.length > 1 ? Integer.parseInt(args[1]) : 7);
        } finally {
            Folders.delete(folder);
        }
    }

    private void measure(int cases, int flowsAHost) throws IOException {
        Path suite =
                Files.writeString(folder.resolve("large.yaml"), String.format(Locale.ROOT, """
            models: [flow-basic]
            references: [flow-ack]
            groups:
              - name: trees
                generate: {kind: tree, max-depth: 2, min-leaves: 5, max-leaves: 5, min-flows: %2$d, max-flows: %2$d}
                sweep: {seed: 1..%1$d}
            """, cases, flowsAHost));
        Path run = folder.resolve("run");
        Commands.flowgauge(folder, "validate", suite.toString(), "--out", run.toString(), "--plots", "0");
        double writeSeconds = Commands.flowgauge(folder, "report", run.toString());
        List<CaseRecord> stored = RunFolder.open(run).run().cases();
        String page = run.resolve(Report.FILE).toUri().toString();
        open("about:blank"); // makes the browser's profile, which a reader already has
        System.out.println(
                "| Cases | Flows | report.html | Plot files | Writing | Empty browser | Opening the overview | Opening a case |");
        System.out.println("|---|---|---|---|---|---|---|---|");
        System.out.printf(
                Locale.ROOT,
                "| %,d | %,d | %.1f MB | %d | %.1f s | %.1f s | %.1f s | %.1f s |%n",
                stored.size(),
                stored.stream()
                        .flatMap(each -> each.comparisons().stream())
                        .mapToInt(Comparison::flows)
                        .sum(),
                Files.size(run.resolve(Report.FILE)) / 1e6,
                Folders.files(run.resolve("plots")).size(),
                writeSeconds,
                open("about:blank"),
                open(page),
                open(page + "#case-" + stored.get(stored.size() - 1).folder()));
    }

    /** Returns the time from starting Chromium until it has loaded, painted and saved a picture of a page. */
    private double open(String address) {
        List<String> command = new ArrayList<>(List.of(
                Program.find("chromium")
                        .orElseThrow(() -> new IllegalStateException("install chromium"))
                        .toString(),
                "--user-data-dir=" + folder.resolve("profile"),
                "--screenshot=" + folder.resolve("page.png"),
                "--window-size=1366,900"));
        List.of(
                        "headless",
                        "disable-gpu",
                        "disable-quic",
                        "no-first-run",
                        "disable-background-networking",
                        "disable-component-update",
                        "disable-sync")
                .forEach(flag -> command.add("--" + flag));
        if ("root".equals(System.getProperty("user.name"))) {
            command.add("--no-sandbox"); // Chromium does not start as root otherwise
        }
        command.add(address);
        return Commands.seconds(folder, command);
    }
}
