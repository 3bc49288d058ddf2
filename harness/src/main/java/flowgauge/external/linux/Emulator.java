package flowgauge.external.linux;

import flowgauge.engine.EngineException;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.files.AtomicFile;
import flowgauge.files.Json;
import flowgauge.format.ScenarioFile;
import flowgauge.input.InputException;
import flowgauge.packet.Emulation;
import flowgauge.packet.events.Ticks;
import flowgauge.routing.Network;
import flowgauge.scenario.RunSettings;
import flowgauge.store.StoredResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The process inside the namespace. It reads {@link #SCENARIO} in its folder, and writes a result or a reason. */
public final class Emulator {
    static final String SCENARIO = "scenario.yaml";
    static final String RESULT = "result.json";
    static final String FAILURE = "failure.txt";
    static final String VOID = "void.txt";

    /** A few thousand packets, in which the JIT compiles the path of a packet before any can be late. */
    private static final String REHEARSAL = """
            hosts: [a, b]
            switches: [s]
            links: [{between: [a, s], rate: 1Gbps}, {between: [s, b]}]
            flows: [{type: onoff, from: a, to: b, size: 300kB, idle: 1ms, tcp: {variant: sack, window: 10}}]
            run: {warmup: 0s, duration: 300ms}
            """;

    private final Tun tun;
    private final KernelTcp kernel;
    private final Lateness lateness;

    private Emulator(Namespace namespace, Network network) throws IOException {
        tun = new Tun(namespace);
        lateness = new Lateness(network);
        kernel = new KernelTcp(namespace, tun, lateness);
    }

    /** Takes the starting process's {@link Namespace#identity} and the step of the trace. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        try {
            Namespace namespace = Namespace.entered(arguments[0]);
            Network network = ScenarioFile.read(Path.of(SCENARIO));
            RunSettings settings = network.scenario().run();
            Emulator emulator = new Emulator(namespace, network);
            emulator.rehearse();
            Result result = emulator.play(network, Run.of(settings).withTrace(Double.parseDouble(arguments[1])));
            AtomicFile.write(Path.of(RESULT), out -> Json.MAPPER.writeValue(out, StoredResult.of(result)));
        } catch (EngineException | InputException e) {
            boolean late = e instanceof EngineException failure && failure.isVoided();
            Files.writeString(Path.of(late ? VOID : FAILURE), String.valueOf(e.getMessage()));
        }
    }

    private void rehearse() throws IOException {
        Network network = ScenarioFile.parse("rehearsal", REHEARSAL);
        kernel.prepare(network);
        new Emulation<>(network, Run.of(network.scenario().run()), kernel).advanceTo(Ticks.NEVER);
        kernel.closeAll();
    }

    private Result play(Network network, Run run) throws IOException, InterruptedException {
        kernel.prepare(network);
        Emulation<Segment> emulation = new Emulation<>(network, run, kernel);
        System.gc();
        RealTime.ask();
        long cpuNanos = RealTime.cpuNanos();
        lateness.start();
        try {
            for (long now = 0; emulation.advanceTo(now); now = lateness.now()) {
                kernel.collectAll(now);
                tun.await(lateness.nanosUntil(emulation.nextEventAt()));
            }
        } finally {
            RealTime.resign();
        }
        double busySeconds = (RealTime.cpuNanos() - cpuNanos) / 1e9;
        Result.Builder result = emulation.result().engineSeconds(run.endSeconds());
        lateness.report(result);
        return result.counter("busy_part", busySeconds / run.endSeconds()).build();
    }
}
