package flowgauge.emit.ns3;

import flowgauge.emit.Bundle;
import flowgauge.emit.Templates;
import flowgauge.engine.Feature;
import flowgauge.engine.Run;
import flowgauge.routing.Network;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Aqm;
import flowgauge.scenario.Queue;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import flowgauge.units.Wire;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A scenario as an ordinary ns-3 program in one file. The program holds the scenario as a table, and can read another
 * from a file, so that one compilation serves every case.
 */
public final class StackInput {
    /** What ns-3's stock applications and queue discs, and one weighted scheduler, can express. */
    public static final Set<Feature> FEATURES = Set.of(
            Feature.SACK,
            Feature.CUBIC,
            Feature.BBR,
            Feature.DCTCP,
            Feature.ECN,
            Feature.START_STOP,
            Feature.PRIORITY,
            Feature.WFQ,
            Feature.BYTE_LIMIT,
            Feature.RED,
            Feature.STEP_MARKING,
            Feature.CODEL,
            Feature.FQ_CODEL);

    /** The name of the compiled program. */
    public static final String PROGRAM = "flowgauge-stack";

    /** The program's template, and the script that runs it. */
    public static final Bundle SOURCE = new Bundle("ns3-scripts/stack", List.of(PROGRAM + ".cc.ftl", "run.sh"));

    /** Flows have their addresses in 172.16.0.0/12. */
    private static final int MOST_FLOWS = 1 << 18;

    private static final int TTL = 255;

    private StackInput() {}

    /** Names each part of a scenario that the program cannot express. */
    public static List<String> unsupported(Network network) {
        // RedQueueDisc drops what it cannot mark, and only DCTCP's ACKs can be marked.
        boolean allDctcp = network.flows().stream().allMatch(StackInput::isDctcp);
        Limits limits = new Limits(network, FEATURES)
                .flows("a route of over 255 hops", row -> row.routes().get(0).hops() > TTL)
                .fifos("a queue of under 2 frames", StackInput::isTooShort)
                .fifos(
                        "a mark below 3 frames",
                        fifo -> fifo.aqm() instanceof Aqm.StepMarking step && step.thresholdFrames() < 3)
                .fifos(
                        "step marking beside flows other than dctcp",
                        fifo -> fifo.aqm() instanceof Aqm.StepMarking && !allDctcp)
                .fifos(
                        "an AQM with a limit in bytes",
                        fifo -> fifo.limit().inBytes() && fifo.aqm().kind() != Aqm.Kind.DROP_TAIL);
        if (network.scenario().defaults().hostJitterSeconds() > 0) {
            limits.parts().add("host jitter (defaults.hostJitter)");
        }
        if (network.flows().size() > MOST_FLOWS) {
            limits.parts().add("over " + MOST_FLOWS + " flows");
        }
        return limits.parts();
    }

    /** A device holds one frame, and its queue disc must hold another. */
    private static boolean isTooShort(Queue.Fifo fifo) {
        return fifo.limit().amount() < 2L * (fifo.limit().inBytes() ? Wire.FULL_FRAME_BYTES : 1);
    }

    private static boolean isDctcp(RoutedFlow row) {
        return row.flow().traffic() instanceof Traffic.OverTcp over
                && over.tcp().variant() == TcpSettings.Variant.DCTCP;
    }

    /** Returns the scenario as the program reads it. */
    public static String table(Network network, Run run) {
        return new StackTable(network, run).text();
    }

    /** Writes the program with a table built in, and the scripts that compile and run it. */
    public static void write(String table, Run run, Path folder) throws IOException {
        Ns3Input.BUILD.copyTo(folder);
        new Bundle(SOURCE.folder(), List.of("run.sh")).copyTo(folder);
        Map<String, Object> values = Map.of(
                "scenario", table,
                "warmup", run.warmupSeconds(),
                "duration", run.durationSeconds(),
                "seed", Long.toUnsignedString(run.seed()));
        new Templates(SOURCE).write(folder.resolve(PROGRAM + ".cc"), values);
    }

    /** Writes the program without a scenario, to be compiled once. */
    public static void writeBlank(Path folder) throws IOException {
        write("", new Run(0, 1, 1, 0, null, Double.POSITIVE_INFINITY, 0), folder);
    }

    /** Returns the options with which the blank program runs a table in a file. */
    public static List<String> arguments(String tableFile, Run run) {
        return List.of(
                "--scenario=" + tableFile,
                "--warmup=" + run.warmupSeconds(),
                "--duration=" + run.durationSeconds(),
                "--RngRun=" + Long.toUnsignedString(run.seed()));
    }
}
