package flowgauge.external.ns2;

import flowgauge.emit.TransferList;
import flowgauge.emit.ns2.Ns2Writer;
import flowgauge.engine.Availability;
import flowgauge.engine.EngineException;
import flowgauge.engine.Feature;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.external.Limitations;
import flowgauge.external.ResultFile;
import flowgauge.external.WorkFolder;
import flowgauge.external.selfcheck.CheckedEngine;
import flowgauge.process.Program;
import flowgauge.routing.Network;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Red;
import flowgauge.scenario.TcpSettings.Variant;
import flowgauge.scenario.Traffic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The ns-2 simulator, found as {@code ns} on the {@code PATH}. */
public final class Ns2Engine implements CheckedEngine {
    private static final String HOW_TO_GET = "install ns-2 (on Debian: apt install ns2) so that 'ns' is on the PATH";

    private final Supplier<Optional<Path>> finder;
    private @Nullable Availability availability;

    public Ns2Engine() {
        this(() -> Program.find("ns"));
    }

    Ns2Engine(Supplier<Optional<Path>> finder) {
        this.finder = finder;
    }

    @Override
    public String name() {
        return "ns2";
    }

    @Override
    public String description() {
        return "the ns-2 packet simulator";
    }

    @Override
    public synchronized Availability availability() {
        if (availability == null) {
            availability = finder.get().map(Ns2Engine::askVersion).orElse(Availability.missing(HOW_TO_GET));
        }
        return availability;
    }

    /** Other programs are called {@code ns} too, so one must answer as ns-2 does. */
    private static Availability askVersion(Path ns) {
        try {
            Path question = Files.createTempFile("flowgauge-", ".tcl");
            try {
                Files.writeString(question, Ns2Writer.versionScript());
                String answer =
                        Program.ask(List.of(ns.toString(), question.toString())).strip();
                return answer.matches("2\\.\\S+")
                        ? Availability.found(answer, ns.toString())
                        : Availability.missing(ns + " is not ns-2; " + HOW_TO_GET);
            } finally {
                Files.delete(question);
            }
        } catch (IOException | EngineException e) {
            return Availability.missing(e.getMessage() + "; " + HOW_TO_GET);
        }
    }

    @Override
    public Set<Feature> features() {
        return EnumSet.of(
                Feature.RENO,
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
                Feature.ECN,
                Feature.STEP_MARKING,
                Feature.TRANSFER,
                Feature.ARRIVALS,
                Feature.EMPIRICAL);
    }

    @Override
    public List<String> unsupported(Network network) {
        int largestFrame = network.scenario().flows().stream()
                .mapToInt(flow -> flow.traffic().frameBytes())
                .max()
                .orElse(0);
        return new Limitations(network, Feature.beyond(network, features()))
                .tcp("ackEvery above 2", tcp -> tcp.ackEvery() > 2)
                .flow(
                        "TCP cubic for ON/OFF sources",
                        flow -> flow.traffic() instanceof Traffic.OnOff sources
                                && sources.tcp().variant() == Variant.CUBIC)
                .flow(
                        "TCP cubic for transfers",
                        flow -> TransferList.holds(flow.traffic())
                                && ((Traffic.OverTcp) flow.traffic()).tcp().variant() == Variant.CUBIC)
                .queue(
                        "RED under a scheduler or shaper",
                        queue -> (queue instanceof Queue.Scheduler || queue.shapeBps() != Queue.UNSHAPED)
                                && queue.leaves().stream().anyMatch(fifo -> fifo.aqm() instanceof Red))
                .queue(
                        "RED with a limit in bytes",
                        queue -> queue.leaves().stream()
                                .anyMatch(fifo -> fifo.aqm() instanceof Red
                                        && fifo.limit().inBytes()))
                .queue(
                        "a limit in bytes below one frame",
                        queue -> queue.leaves().stream()
                                .anyMatch(fifo ->
                                        fifo.limit().inBytes() && fifo.limit().amount() < largestFrame))
                .list();
    }

    private static List<String> approximations(Network network) {
        return new Limitations(network, List.of())
                .flow(
                        "ns-2 cuts a file into equal segments, with the same number and total size as full ones and a"
                                + " short last one",
                        flow -> TransferList.hasTransfers(flow.traffic()))
                .tcp(
                        "ns-2's cubic is that of Linux 2.6.22 with a decrease to 0.7, and starts without a handshake",
                        tcp -> tcp.variant() == Variant.CUBIC)
                .tcp("ns-2's RTT leaves out the time for which an ACK is held back", tcp -> tcp.ackEvery() > 1)
                .list();
    }

    @Override
    public Result simulate(Network network, Run run) {
        Availability found = availability();
        if (!found.found()) {
            throw new EngineException("ns-2 is missing: " + found.detail());
        }
        return WorkFolder.use(run, folder -> {
            emit(network, run, folder);
            Program ns = new Program("ns-2", List.of(found.detail(), Ns2Writer.SCRIPT), folder);
            Result.Builder result = ResultFile.from(ns, folder, network, run);
            approximations(network).forEach(result::note);
            return result.build();
        });
    }

    @Override
    public void emit(Network network, Run run, Path folder) throws IOException {
        Ns2Writer.write(network, run, folder);
    }

    @Override
    public List<String> testedVersions() {
        return List.of("2.35");
    }

    @Override
    public String fingerprint() {
        return availability().version() + " " + Ns2Writer.hash();
    }

    @Override
    public int referenceRank() {
        return 3;
    }

    @Override
    public double secondsPerFrameHop() {
        return 2e-6;
    }
}
