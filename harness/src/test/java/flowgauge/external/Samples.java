package flowgauge.external;

import flowgauge.engine.Run;
import flowgauge.format.ScenarioFile;
import flowgauge.routing.Network;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What the tests of ns-2 and OMNeT++ share. */
public final class Samples {
    /** Port 4 is the bottleneck. */
    public static final String BOTTLENECK = """
            hosts: [a, b, c, d]
            switches: [s1, s2]
            links:
              - {between: [a, s1]}
              - {between: [b, s1]}
              - {between: [s1, s2], rate: 2Mbps, delay: 10ms}
              - {between: [s2, c]}
              - {between: [s2, d]}
            """;

    /** The scenario of the recorded result files. */
    public static final Network RECORDED = ScenarioFile.read(resource("recorded.yaml"));

    public static final Run RECORDED_RUN = Run.of(RECORDED.scenario().run()).withTrace(0.1);

    private Samples() {}

    public static Path resource(String name) {
        try {
            return Path.of(Samples.class.getResource(name).toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    public static Network bottleneck(String rest) {
        return ScenarioFile.parse("test.yaml", BOTTLENECK + rest);
    }

    /** Writes a shell script that stands for a simulator which fails. */
    public static Path script(Path file, String body) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + body + "\n").toFile().setExecutable(true);
        return file;
    }
}
