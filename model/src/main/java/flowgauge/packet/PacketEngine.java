package flowgauge.packet;

import flowgauge.engine.Availability;
import flowgauge.engine.CodeHash;
import flowgauge.engine.Engine;
import flowgauge.engine.EngineException;
import flowgauge.engine.Feature;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.engine.RunProgress;
import flowgauge.input.InputException;
import flowgauge.packet.events.EventLoop;
import flowgauge.packet.events.Ticks;
import flowgauge.packet.switches.ProfiledPorts;
import flowgauge.packet.tcp.TcpFlow;
import flowgauge.routing.Network;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.Switch;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;

/** The embedded packet simulator. It expresses every scenario, and the same seed gives the same result. */
public final class PacketEngine implements Engine {
    /** The events between two looks at the clock and the interrupt flag. */
    private static final int BATCH_EVENTS = 2048;

    private static final int BATCHES_PER_REPORT = 64;

    private static final String SIMPLIFIED = "simplified";

    /** Whether every switch profile takes its simplified form, so that one scenario can compare the two. */
    private final boolean simplified;

    public PacketEngine() {
        this(false);
    }

    private PacketEngine(boolean simplified) {
        this.simplified = simplified;
    }

    @Override
    public String name() {
        return simplified ? "packet:" + SIMPLIFIED : "packet";
    }

    @Override
    public Engine withArgument(String argument) {
        if (!argument.equals(SIMPLIFIED)) {
            throw new InputException("unknown engine 'packet:" + argument + "'; write packet or packet:" + SIMPLIFIED);
        }
        return new PacketEngine(true);
    }

    @Override
    public String description() {
        return "the embedded packet simulator";
    }

    @Override
    public Availability availability() {
        return Availability.builtIn();
    }

    @Override
    public Set<Feature> features() {
        return EnumSet.range(Feature.RENO, Feature.EMPIRICAL);
    }

    @Override
    public Result run(Network network, Run run) {
        long startedNanos = System.nanoTime();
        DoubleConsumer progress = RunProgress.listener();
        Simulation simulation =
                new Simulation(simplified ? withSimplifiedSwitches(network) : network, run, TcpFlow::new);
        EventLoop loop = simulation.loop;
        int batches = 0;
        do {
            checkLimits(run, startedNanos);
            if (++batches % BATCHES_PER_REPORT == 0) {
                progress.accept(Ticks.toSeconds((double) loop.now()));
            }
        } while (loop.run(BATCH_EVENTS));
        return simulation
                .result()
                .counter("events", (double) loop.eventsRun())
                .engineSeconds(secondsSince(startedNanos))
                .build();
    }

    private static Network withSimplifiedSwitches(Network network) {
        Scenario old = network.scenario();
        List<Switch> switches =
                old.switches().stream().map(ProfiledPorts::simplified).toList();
        return Network.of(new Scenario(
                old.name(), old.hosts(), switches, old.defaults(), old.links(), old.ports(), old.flows(), old.run()));
    }

    private static void checkLimits(Run run, long startedNanos) {
        if (Thread.currentThread().isInterrupted()) {
            throw new EngineException("packet was interrupted");
        }
        if (secondsSince(startedNanos) > run.timeoutSeconds()) {
            throw new EngineException(
                    "packet timed out after " + run.timeoutSeconds() + " s; allow more time, or simulate less");
        }
    }

    private static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }

    @Override
    public boolean simulates() {
        return true;
    }

    @Override
    public String fingerprint() {
        return availability().version() + "+" + CodeHash.of(PacketEngine.class);
    }

    @Override
    public int referenceRank() {
        return 4;
    }

    @Override
    public double secondsPerFrameHop() {
        return 5e-8;
    }
}
