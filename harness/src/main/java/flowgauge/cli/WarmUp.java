package flowgauge.cli;

import flowgauge.engine.Engine;
import flowgauge.engine.Engines;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.format.ScenarioFile;
import flowgauge.output.ResultPrinter;
import flowgauge.report.Report;
import flowgauge.routing.Network;
import flowgauge.stats.Measurement;
import flowgauge.store.RunFolder;
import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.FutureTask;

/** Has another core load and compile the code that a command will need, while its options and files are read. */
final class WarmUp {
    /** A shorter scenario is done before its code is worth compiling. */
    private static final int LEAST_BYTES = 100_000;

    private static final int HOSTS = 200;
    private static final int SWITCHES = 40;
    private static final int FLOWS = 1000;

    private WarmUp() {}

    static void start(String... args) {
        List<String> words = List.of(args);
        if (words.size() < 2
                || !Collections.disjoint(words, List.of("--dry-run", "--help", "-h"))
                || Runtime.getRuntime().availableProcessors() == 1) {
            return;
        }
        if (words.get(0).equals("validate") || words.get(0).equals("report")) {
            inBackground(RunFolder::prepare);
            inBackground(Report::prepare);
        } else if (Restart.isOffered() && words.stream().anyMatch(word -> new File(word).length() > LEAST_BYTES)) {
            inBackground(WarmUp::solveSmallTree);
        }
    }

    /** The task swallows a failure, since the command's own work meets it again. */
    private static void inBackground(Runnable work) {
        Thread thread = new Thread(new FutureTask<>(work, true), "warms up");
        thread.setDaemon(true);
        thread.start();
    }

    /** Returns the printed table. */
    static String solveSmallTree() {
        Network network = ScenarioFile.parse("warm-up", tree());
        Engine engine = Engines.named(Engines.DEFAULT_MODEL);
        Result result = engine.run(network, Run.of(network.scenario().run()));
        StringWriter text = new StringWriter();
        new ResultPrinter(network, Measurement.of(engine, network, List.of(result)), false)
                .table(new PrintWriter(text));
        return text.toString();
    }

    private static String tree() {
        StringBuilder hosts = new StringBuilder("defaults: {queue: {limit: unlimited}}\nhosts: [h0");
        StringBuilder switches = new StringBuilder("]\nswitches: [s0");
        StringBuilder rest = new StringBuilder("]\nlinks:\n  - {between: [h0, s0]}\n");
        for (int i = 1; i < HOSTS; i++) {
            hosts.append(", h" + i);
            rest.append("  - {between: [h" + i + ", s" + i % SWITCHES + "]}\n");
            if (i < SWITCHES) {
                switches.append(", s" + i);
                rest.append("  - {between: [s" + i + ", s" + (i - 1) / 3 + "]}\n");
            }
        }
        rest.append("flows:\n");
        for (int i = 0; i < FLOWS; i++) {
            int to = (i + 1 + i * i % (HOSTS - 1)) % HOSTS;
            rest.append("  - {name: f" + i + ", type: tcp, from: h" + i % HOSTS + ", to: h" + to + "}\n");
        }
        return hosts.append(switches).append(rest).toString();
    }
}
