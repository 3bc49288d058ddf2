package flowgauge.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Scenario files for tests. */
public final class Examples {
    public static final Path ROOT = Path.of(System.getProperty("flowgauge.root"));
    public static final Path DUMBBELL = ROOT.resolve("examples/dumbbell.yaml");

    private Examples() {}

    /** Writes two TCP flows that share 10 Mb/s, for two simulated seconds. */
    public static Path pair(Path folder, String name, double loss) throws IOException {
        return Files.writeString(folder.resolve(name.replaceAll("\\W", "_") + ".yaml"), """
                name: '%s'
                hosts: [a, b, c]
                switches: [s]
                defaults: {queue: {limit: 50}, tcp: {rto: 200ms}}
                links: [{between: [a, s]}, {between: [b, s]}, {between: [s, c], rate: 10Mbps, delay: 5ms, loss: %s}]
                flows: [{name: f, from: a, to: c}, {name: '=1+1', from: b, to: c}]
                run: {warmup: 0.5s, duration: 1.5s}
                """.formatted(name, loss));
    }
}
