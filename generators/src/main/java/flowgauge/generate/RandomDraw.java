package flowgauge.generate;

import flowgauge.option.NetworkOptions;
import flowgauge.option.Options;
import flowgauge.scenario.Aqm;
import flowgauge.scenario.Defaults;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Limit;
import flowgauge.scenario.Link;
import flowgauge.scenario.LinkSettings;
import flowgauge.scenario.PortOverride;
import flowgauge.scenario.Queue;
import flowgauge.scenario.RunSettings;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.Switch;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.TcpSettings.Variant;
import flowgauge.scenario.Traffic;
import flowgauge.units.Wire;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * One draw of a {@link RandomNetwork}. A value is drawn even when an option replaces it, so sweeping that option
 * leaves the rest of the network as it was.
 */
final class RandomDraw {
    private static final double FRAME_BITS = 8.0 * Wire.FULL_FRAME_BYTES;
    private static final List<Variant> VARIANTS =
            List.of(Variant.NEWRENO, Variant.NEWRENO, Variant.SACK, Variant.SACK, Variant.CUBIC);

    private final Options options;
    private final Dice dice;
    private final Regime regime;
    private final int switches;
    private final double roundTripSeconds;
    private final double typicalBps;
    private final Limit limit;
    private final TcpSettings tcp;
    private final List<Link> trunks = new ArrayList<>();
    private final List<Link> access = new ArrayList<>();
    private final List<Flow> flows = new ArrayList<>();

    RandomDraw(Options options) {
        this.options = options;
        dice = new Dice(options.get(NetworkOptions.SEED));
        regime = options.get(RandomNetwork.REGIME);
        switches = dice.chance(0.25) ? 2 : dice.between(2, options.get(RandomNetwork.MAX_SWITCHES));
        roundTripSeconds = switch (regime) {
            case LOSS_FREE -> dice.logUniform(1e-5, 0.03);
            case LOSSY -> dice.logUniform(0.002, 0.25);
            case SHORT_QUEUES -> dice.logUniform(1e-6, 1e-3);
        };
        typicalBps = switch (regime) {
            case LOSS_FREE -> dice.logUniform(15e6, 200e6);
            // A pipe of over a hundred frames has too few loss cycles in a cheap run.
            case LOSSY -> dice.logUniform(2e6, Math.min(30e6, 100 * FRAME_BITS / roundTripSeconds));
            case SHORT_QUEUES -> dice.logUniform(5e6, 30e6);
        };
        limit = options.find(NetworkOptions.BUFFER)
                .orElse(
                        switch (regime) {
                            case LOSS_FREE -> Limit.UNLIMITED;
                            case LOSSY -> Limit.frames((long) dice.logUniform(30, 150));
                            case SHORT_QUEUES -> Limit.frames(dice.between(5, 29));
                        });
        tcp = tcp(dice.pick(VARIANTS), regime == Regime.LOSSY ? 1000 : window());
    }

    Scenario scenario() {
        addTrunks();
        addTcpFlows();
        double slowestBps = trunks.stream()
                .mapToDouble(link -> link.settings().rateBps())
                .min()
                .orElseThrow();
        addUdpFlows(slowestBps);
        // One frame's time on the bottleneck is what breaks phase locking.
        double jitter = options.find(NetworkOptions.HOST_JITTER)
                .orElse(regime == Regime.LOSS_FREE ? 0 : Dice.round(FRAME_BITS / slowestBps));
        List<PortOverride> ports = new ArrayList<>();
        String scheduler = options.get(RandomNetwork.SCHEDULER);
        if (!scheduler.equals("fifo")) {
            RandomQueues queues = new RandomQueues(dice, limit, scheduler);
            flows.replaceAll(queues::classify);
            for (Link trunk : trunks) {
                ports.add(PortOverride.queue(
                        trunk.a(), trunk.b(), queues.draw(trunk.settings().rateBps())));
                ports.add(PortOverride.queue(
                        trunk.b(), trunk.a(), queues.draw(trunk.settings().rateBps())));
            }
        }
        Aqm aqm = options.find(NetworkOptions.AQM).orElse(Aqm.DROP_TAIL);
        ports.replaceAll(port -> PortOverride.queue(
                port.from(), port.to(), RandomQueues.withAqm(Objects.requireNonNull(port.queue()), () -> aqm)));
        List<Link> links = new ArrayList<>(trunks);
        links.addAll(access);
        return new Scenario(
                regime + "-" + options.get(NetworkOptions.SEED),
                access.stream().map(Link::a).toList(),
                IntStream.range(0, switches)
                        .mapToObj(i -> new Switch(switchName(i)))
                        .toList(),
                new Defaults(LinkSettings.DEFAULT, Queue.fifo(limit).withAqm(aqm), tcp, jitter),
                links,
                ports,
                flows,
                RunSettings.DEFAULT);
    }

    /** A row, a ring or a tree. */
    private void addTrunks() {
        boolean row = dice.chance(0.6);
        for (int i = 1; i < switches; i++) {
            addTrunk(row ? i - 1 : dice.between(0, i - 1), i);
        }
        if (row && switches > 2 && dice.chance(0.3)) {
            addTrunk(0, switches - 1);
        }
        if (regime != Regime.LOSS_FREE && dice.chance(0.25)) {
            int index = dice.between(0, trunks.size() - 1);
            Link trunk = trunks.get(index);
            double loss = options.find(NetworkOptions.LOSS).orElse(dice.logUniform(2e-4, 0.01));
            trunks.set(index, new Link(trunk.a(), trunk.b(), trunk.settings().withLoss(loss), 1));
        }
    }

    private void addTrunk(int a, int b) {
        double rateBps = options.find(NetworkOptions.RATE).orElse(Dice.round(typicalBps * dice.logUniform(0.6, 1.6)));
        // Trunks add at most 40 ms to a round trip, and the two access links at most 160 ms.
        double delay = Math.min(0.019, roundTripSeconds / 4) / switches * dice.logUniform(0.1, 1);
        trunks.add(new Link(switchName(a), switchName(b), settings(rateBps, delay), 1));
    }

    private void addTcpFlows() {
        int count = dice.between(2, options.get(RandomNetwork.MAX_FLOWS));
        boolean crossTraffic = dice.chance(0.6);
        boolean mixedVariants = dice.chance(0.15);
        boolean mixedWindows = dice.chance(0.3);
        for (int i = 0; i < count; i++) {
            Variant variant = mixedVariants ? dice.pick(VARIANTS) : tcp.variant();
            // The first flow keeps the scenario's window, so that a lossy network does lose frames.
            int window = mixedWindows && i > 0 && dice.chance(0.5) ? window() : tcp.window();
            addFlow("f" + (i + 1), new Traffic.Bulk(tcp(variant, window)), crossTraffic && dice.chance(0.4));
        }
    }

    /** Together they take under a third of any link, so no unlimited queue grows for ever. */
    private void addUdpFlows(double slowestBps) {
        int count = dice.chance(0.3) ? dice.between(1, 2) : 0;
        for (int i = 1; i <= count; i++) {
            double rateBps = Math.max(1, Dice.round(slowestBps * dice.logUniform(0.03, 0.14)));
            addFlow("udp" + i, new Traffic.Udp(rateBps), dice.chance(0.3));
        }
    }

    private void addFlow(String name, Traffic traffic, boolean backwards) {
        int one = dice.between(0, switches - 1);
        int other = dice.other(one, switches);
        String left = hostOn(Math.min(one, other));
        String right = hostOn(Math.max(one, other));
        flows.add(Flow.of(name, backwards ? right : left, backwards ? left : right, traffic));
    }

    private String hostOn(int index) {
        List<Link> attached = access.stream()
                .filter(link -> link.b().equals(switchName(index)))
                .toList();
        if (!attached.isEmpty() && dice.chance(0.3)) {
            return dice.pick(attached).a();
        }
        double fastestBps = trunks.stream()
                .mapToDouble(link -> link.settings().rateBps())
                .max()
                .orElseThrow();
        // Under loss a host's link must not be the bottleneck, or a large window sits in its unlimited queue.
        int speedup = dice.pick(regime == Regime.LOSS_FREE ? List.of(1, 1, 1, 2, 10) : List.of(2, 4, 10));
        double delay = roundTripSeconds * dice.logUniform(0.04, 0.5);
        if (regime == Regime.LOSSY) {
            delay = Math.max(0.00025, Math.min(0.04, delay));
        }
        String host = "h" + (access.size() + 1);
        access.add(new Link(host, switchName(index), settings(Math.min(1e15, fastestBps * speedup), delay), 1));
        return host;
    }

    private LinkSettings settings(double rateBps, double delaySeconds) {
        return new LinkSettings(
                rateBps,
                options.find(NetworkOptions.DELAY).orElse(Math.max(50e-9, Dice.round(delaySeconds))),
                options.find(NetworkOptions.LOSS).orElse(0.0));
    }

    private int window() {
        return regime == Regime.LOSS_FREE ? dice.between(6, 40) : dice.between(14, 64);
    }

    private TcpSettings tcp(Variant variant, int window) {
        return NetworkOptions.tcp(
                options, TcpSettings.DEFAULT.withVariant(variant).withWindow(window));
    }

    private static String switchName(int index) {
        return "sw" + (index + 1);
    }
}
