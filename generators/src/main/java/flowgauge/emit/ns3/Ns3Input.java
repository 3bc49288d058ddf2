package flowgauge.emit.ns3;

import flowgauge.emit.Bundle;
import flowgauge.engine.Feature;
import flowgauge.engine.Run;
import flowgauge.routing.Network;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Traffic;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** All that ns-3 needs to run a scenario: the driver's source, its scripts and the scenario in the driver's format. */
public final class Ns3Input {
    /** What the driver supports. */
    public static final Set<Feature> FEATURES = Set.of(
            Feature.SACK,
            Feature.CUBIC,
            Feature.ON_OFF_TCP,
            Feature.ON_OFF_UDP,
            Feature.MULTICAST,
            Feature.MULTIPATH,
            Feature.START_STOP,
            Feature.PRIORITY,
            Feature.WFQ,
            Feature.SHAPING,
            Feature.RED,
            Feature.BYTE_LIMIT);

    /** The name of the file that the driver reads. */
    public static final String SCENARIO = "scenario.txt";

    /** The driver, and the scripts that build and run it. */
    public static final Bundle DRIVER = new Bundle(
            "ns3-scripts",
            List.of(
                    "build.sh",
                    "distribution.h",
                    "driver.cc",
                    "event-queue.h",
                    "flow.h",
                    "frame.h",
                    "input.h",
                    "measure.h",
                    "port.h",
                    "queue-tree.h",
                    "run.sh",
                    "socket.h",
                    "tcp.h",
                    "udp.h"));

    /** The receive window must be twice this, and TCP's window scaling ends just short of 1 GiB. */
    private static final long LARGEST_WINDOW_BYTES = 500_000_000;

    private Ns3Input() {}

    /** Names each part of a scenario that the driver cannot express. */
    public static List<String> unsupported(Network network) {
        List<String> parts = new ArrayList<>(Feature.beyond(network, FEATURES));
        for (Flow flow : network.scenario().flows()) {
            if (flow.traffic() instanceof Traffic.OverTcp over
                    && (long) over.tcp().window() * over.tcp().mssBytes() > LARGEST_WINDOW_BYTES) {
                parts.add("a window above 500MB (flow '" + flow.name() + "')");
                break;
            }
        }
        return parts;
    }

    /**
     * Writes a folder in which {@code run.sh} runs the scenario.
     *
     * @param mended whether NewReno forgets its duplicate ACKs when recovery ends, unlike ns-3's own
     */
    public static void write(Network network, Run run, boolean mended, Path folder) throws IOException {
        DRIVER.copyTo(folder);
        try (Writer out = Files.newBufferedWriter(folder.resolve(SCENARIO))) {
            new ScenarioText(network, run, mended, out).write();
        }
    }
}
