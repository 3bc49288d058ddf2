package flowgauge.emit.ns3;

import flowgauge.emit.Bundle;
import flowgauge.engine.Feature;
import flowgauge.engine.Run;
import flowgauge.routing.Network;
import flowgauge.scenario.Aqm;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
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
            Feature.BYTE_LIMIT,
            Feature.BBR,
            Feature.DCTCP,
            Feature.ECN,
            Feature.STEP_MARKING,
            Feature.CODEL,
            Feature.FQ_CODEL,
            Feature.TRANSFER,
            Feature.ARRIVALS,
            Feature.EMPIRICAL);

    /** The name of the file that the driver reads. */
    public static final String SCENARIO = "scenario.txt";

    /** The script that finds ns-3 and compiles a program against it. */
    public static final Bundle BUILD = new Bundle("ns3-scripts", List.of("build.sh"));

    /** The driver's source, and the script that runs it. */
    public static final Bundle DRIVER = new Bundle(
            "ns3-scripts",
            List.of(
                    "aqm.h",
                    "congestion.h",
                    "distribution.h",
                    "driver.cc",
                    "flow.h",
                    "frame.h",
                    "input.h",
                    "measure.h",
                    "port.h",
                    "queue-tree.h",
                    "run.sh",
                    "socket.h",
                    "tcp.h",
                    "transfers.h",
                    "udp.h"));

    private Ns3Input() {}

    /** Names each part of a scenario that the driver cannot express. */
    public static List<String> unsupported(Network network) {
        return new Limits(network, FEATURES)
                .fifos(
                        "a mark of 1 frame",
                        fifo -> fifo.aqm() instanceof Aqm.StepMarking step && step.thresholdFrames() < 2)
                .fifos(
                        "FQ-CoDel with a limit in bytes",
                        fifo -> fifo.aqm() instanceof Aqm.FqCoDel
                                && fifo.limit().inBytes())
                .parts();
    }

    /**
     * Writes a folder in which {@code run.sh} runs the scenario.
     *
     * @param mended whether known defects of ns-3's TCP are taken out
     */
    public static void write(Network network, Run run, boolean mended, Path folder) throws IOException {
        BUILD.copyTo(folder);
        DRIVER.copyTo(folder);
        try (Writer out = Files.newBufferedWriter(folder.resolve(SCENARIO))) {
            new ScenarioText(network, run, mended, out).write();
        }
    }
}
