package flowgauge.external.linux;

import flowgauge.engine.Availability;
import flowgauge.engine.CodeHash;
import flowgauge.engine.Engine;
import flowgauge.engine.EngineException;
import flowgauge.engine.Feature;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.engine.RunProgress;
import flowgauge.external.Limitations;
import flowgauge.external.WorkFolder;
import flowgauge.files.Json;
import flowgauge.format.ScenarioFile;
import flowgauge.packet.PacketEngine;
import flowgauge.process.Finished;
import flowgauge.process.Program;
import flowgauge.routing.Network;
import flowgauge.scenario.RunSettings;
import flowgauge.scenario.TcpSettings.Variant;
import flowgauge.store.StoredResult;
import flowgauge.units.Unit;
import flowgauge.units.Wire;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The running kernel's TCP, through the scenario's ports in real time. */
public final class LinuxEngine implements Engine {
    /** A packet rate that any machine carries, so that it need not be measured: 120 Mb/s of full segments. */
    private static final double SAFE_SEGMENTS_PER_SECOND = 10_000;

    /** The part of a core that runs may fill, which leaves room for bursts. */
    private static final double MOST_BUSY = 0.8;

    /** The window of a SYN is not scaled, and Linux sends no segment of more than half of the greatest window. */
    private static final int SYN_WINDOW_BYTES = 65_535;

    private static final String SPEED_TEST = """
            hosts: [a, b]
            switches: [s]
            links: [{between: [a, s], rate: 1Gbps}, {between: [s, b], rate: 120Mbps, delay: 10ms}]
            defaults: {queue: {limit: 1000}, tcp: {variant: sack, window: 400, initialWindow: 40}}
            flows: [{from: a, to: b}]
            run: {warmup: 0s, duration: 2s}
            """;

    private @Nullable Availability availability;
    private double mostSegmentsPerSecond;

    /** The emulator's code and the packet simulator's, but for the TCP that the kernel's replaces. Read when first used. */
    private static final class Code {
        static final String HASH =
                CodeHash.of(LinuxEngine.class) + CodeHash.without(PacketEngine.class, "tcp", "congestion");
    }

    @Override
    public String name() {
        return "linux";
    }

    @Override
    public String description() {
        return "the kernel's own TCP, in real time";
    }

    @Override
    public synchronized Availability availability() {
        if (availability == null) {
            Availability probed = Namespace.probe();
            availability = probed.found() ? Availability.found(probed.version(), offer()) : probed;
        }
        return availability;
    }

    private static String offer() {
        List<String> loaded = Namespace.congestionControls();
        return "offers " + String.join(", ", loaded)
                + Stream.of("cubic", "bbr", "dctcp")
                        .filter(name -> !loaded.contains(name))
                        .map(name -> "; for " + name + ", run 'modprobe tcp_" + name + "' as root")
                        .collect(Collectors.joining());
    }

    @Override
    public Set<Feature> features() {
        // All but TCP is the packet simulator's own code. Linux has no recovery as plain as Reno's.
        Set<Feature> features = EnumSet.copyOf(new PacketEngine().features());
        features.remove(Feature.RENO);
        return features;
    }

    @Override
    public List<String> unsupported(Network network) {
        Limitations limits = new Limitations(network, Feature.beyond(network, features()))
                .tcp("ackEvery above 2", tcp -> tcp.ackEvery() > 2)
                .tcp("an mss above 32000B", tcp -> tcp.mssBytes() > 32_000);
        List<String> loaded = Namespace.congestionControls();
        for (Variant variant : Variant.values()) {
            String name = Profile.congestionControl(variant);
            if (!loaded.contains(name)) {
                limits.tcp(
                        "TCP " + variant + " without the kernel module tcp_" + name, tcp -> tcp.variant() == variant);
            }
        }
        List<String> refused = new ArrayList<>(limits.list());
        if (Profile.all(network).size() > Profile.MOST) {
            refused.add("more than " + Profile.MOST + " different TCP settings");
        }
        return refused.isEmpty() ? tooFast(PacketRate.segmentsPerSecond(network)) : refused;
    }

    private List<String> tooFast(double rate) {
        if (rate <= SAFE_SEGMENTS_PER_SECOND || !availability().found() || rate <= mostSegmentsPerSecond()) {
            return List.of();
        }
        return List.of(String.format(
                Locale.ROOT,
                "%.0f segments a second, as this machine carries %.0f (divide every rate by %.0f and multiply every"
                        + " time by it, which keeps each BDP)",
                rate,
                mostSegmentsPerSecond(),
                Math.ceil(rate / mostSegmentsPerSecond())));
    }

    /** Measures, once, how many segments a second one core carries. */
    private synchronized double mostSegmentsPerSecond() {
        if (mostSegmentsPerSecond == 0) {
            Network test = ScenarioFile.parse("speed test", SPEED_TEST);
            try {
                Result result = run(test, Run.of(test.scenario().run()));
                double busy = Objects.requireNonNull(result.counters().get("busy_part"));
                mostSegmentsPerSecond = MOST_BUSY / busy * result.throughputBps(0) / (8 * Wire.FULL_FRAME_BYTES);
            } catch (EngineException e) {
                mostSegmentsPerSecond = SAFE_SEGMENTS_PER_SECOND;
            }
        }
        return Math.max(SAFE_SEGMENTS_PER_SECOND, mostSegmentsPerSecond);
    }

    private static List<String> approximations(Network network) {
        return new Limitations(network, List.of())
                .tcp(
                        "Linux's newreno is its reno without SACK, and recovers by PRR",
                        tcp -> !tcp.variant().usesSack())
                .tcp(
                        "Linux holds an ACK back for about 40ms, and none early in a connection",
                        tcp -> tcp.ackEvery() == 2)
                .tcp("Linux's timers tick every 1 to 10ms, and so lengthen the rto", tcp -> tcp.rtoSeconds() < 0.05)
                .tcp(
                        "Linux sends at most 64KiB before the first ACK",
                        tcp -> (long) Profile.of(tcp).initialWindow() * tcp.mssBytes() > SYN_WINDOW_BYTES)
                .list();
    }

    @Override
    public Result run(Network network, Run run) {
        if (!availability().found()) {
            throw new EngineException("linux cannot run here: " + availability().detail());
        }
        if (run.timeoutSeconds() < run.endSeconds()) {
            throw new EngineException("linux runs in real time, and so needs over " + Unit.TIME.show(run.endSeconds())
                    + "; raise --timeout or shorten the run");
        }
        return WorkFolder.use(run, folder -> {
            Result.Builder result = emulate(network, run, folder);
            approximations(network).forEach(result::note);
            return result.build();
        });
    }

    private static Result.Builder emulate(Network network, Run run, Path folder) throws IOException {
        RunSettings settings = new RunSettings(run.warmupSeconds(), run.durationSeconds(), run.seed(), 1);
        Files.writeString(
                folder.resolve(Emulator.SCENARIO),
                ScenarioFile.write(network.scenario().withRun(settings)));
        Path failure = folder.resolve(Emulator.FAILURE);
        Path voided = folder.resolve(Emulator.VOID);
        Files.deleteIfExists(failure);
        Files.deleteIfExists(voided);
        Thread granter = RealTime.grant(folder, run.endSeconds(), RunProgress.listener());
        Finished finished;
        try {
            finished = new Program("linux", command(run), folder)
                    .limits(run.timeoutSeconds(), run.memoryBytes())
                    .run();
        } finally {
            granter.interrupt();
        }
        if (Files.exists(failure)) {
            throw new EngineException("linux: " + Files.readString(failure));
        } else if (Files.exists(voided)) {
            throw EngineException.voided("linux: " + Files.readString(voided));
        }
        Path file = folder.resolve(Emulator.RESULT);
        Result result = Json.MAPPER.readValue(file.toFile(), StoredResult.class).toResult();
        Files.delete(file);
        return finished.addTo(result.toBuilder());
    }

    private static List<String> command(Run run) throws IOException {
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> new File(entry).getAbsolutePath())
                .collect(Collectors.joining(File.pathSeparator));
        return Namespace.around(List.of(
                "env",
                // Options from these could name a second garbage collector.
                "--unset=JAVA_TOOL_OPTIONS",
                "--unset=JDK_JAVA_OPTIONS",
                "--unset=_JAVA_OPTIONS",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                // System calls take most of the time, so the optimising compiler would only compete for the core.
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Xms48m",
                "-Xmn24m",
                // JNA unpacks itself there, and inside the namespace the user seems to be root.
                "-Duser.home=" + System.getProperty("user.home"),
                "-cp",
                classPath,
                Emulator.class.getName(),
                Namespace.identity(),
                Double.toString(run.traceSeconds())));
    }

    @Override
    public boolean simulates() {
        return true;
    }

    @Override
    public String fingerprint() {
        return availability().version() + " " + Code.HASH;
    }

    @Override
    public double cores(Network network) {
        return Math.min(1, 0.04 + PacketRate.segmentsPerSecond(network) / SAFE_SEGMENTS_PER_SECOND / 2);
    }
}
