package flowgauge.flow;

import flowgauge.scenario.Aqm;
import flowgauge.scenario.Defaults;
import flowgauge.scenario.Distribution;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Limit;
import flowgauge.scenario.LinkSettings;
import flowgauge.scenario.PortOverride;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Red;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.Switch;
import flowgauge.scenario.SwitchProfile;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Scenarios that are hard on a solver: loops, equal rates, overload, nested schedulers, RED and measured switches. */
public final class RandomScenarios {
    private static final int CLASSES = 4;

    private final Random random;
    private final List<String> measured = new ArrayList<>();
    private final boolean uniform;
    private final boolean scheduled;
    private final boolean lossy;
    private final boolean modern;

    private RandomScenarios(long seed, boolean modern) {
        this.modern = modern;
        random = new Random(new SplittableRandom(seed).nextLong());
        uniform = random.nextBoolean();
        scheduled = random.nextBoolean();
        lossy = random.nextInt(4) > 0;
    }

    public static Scenario of(long seed) {
        return new RandomScenarios(seed, false).build("random-" + seed);
    }

    /** Returns one that also has BBR, DCTCP, ECN and every AQM. */
    static Scenario modern(long seed) {
        return new RandomScenarios(seed, true).build("modern-" + seed);
    }

    private Scenario build(String name) {
        Scenario.Builder scenario = Scenario.builder(
                name, Defaults.BUILT_IN.withQueue(Queue.fifo(limit())).withHostJitter(pick(0, 0, 1e-4)));
        int switches = 1 + random.nextInt(6);
        int hosts = 2 + random.nextInt(10);
        for (int i = 0; i < switches; i++) {
            String profile = random.nextBoolean() ? "netgear-gs108v2" : "3com-3cgsu08";
            if (oneIn(12)) {
                measured.add("s" + i);
            }
            scenario.add(new Switch(
                    "s" + i, pick(0, 5e-6), measured.contains("s" + i) ? SwitchProfile.MEASURED.get(profile) : null));
            int parent = i == 0 ? 0 : random.nextInt(i);
            if (i > 0) {
                link(scenario, "s" + i, "s" + parent);
            }
            if (parent < i - 1 && oneIn(3)) {
                link(scenario, "s" + i, "s" + (i - 1));
            }
        }
        for (int i = 0; i < hosts; i++) {
            scenario.hosts("h" + i);
            link(scenario, "h" + i, "s" + random.nextInt(switches));
        }
        for (int i = 1 + random.nextInt(oneIn(4) ? 60 : 12); i > 0; i--) {
            scenario.add(flow("f" + i, hosts));
        }
        return scenario.build();
    }

    private void link(Scenario.Builder scenario, String a, String b) {
        double rate = uniform ? 100e6 : pick(1e6, 10e6, 100e6, 100e6, 1e9, between(1e5, 1e10));
        double delay = uniform ? pick(50e-9, 50e-9, 1e-3) : between(1e-8, 0.1);
        scenario.link(a, b, new LinkSettings(rate, delay, lossy && oneIn(8) ? between(1e-5, 0.2) : 0));
        for (String[] ends : new String[][] {{a, b}, {b, a}}) {
            if (measured.contains(ends[0])) {
                continue;
            }
            if (scheduled && oneIn(2)) {
                List<Integer> classes = new ArrayList<>(List.of(0, 1, 2, 3));
                Collections.shuffle(classes, oneIn(4) ? random : new Random(0));
                scenario.add(PortOverride.queue(ends[0], ends[1], tree(classes, rate)));
            } else if (lossy && oneIn(modern ? 2 : 8)) {
                scenario.add(
                        PortOverride.queue(ends[0], ends[1], new Queue.Fifo(null, limit(), aqm(), 1, shape(rate))));
            }
        }
    }

    private Queue tree(List<Integer> classes, double rate) {
        double weight = pick(1, 1, 2, 5, between(0.1, 100));
        if (classes.size() == 1) {
            return new Queue.Fifo(
                    classes.get(0),
                    limit(),
                    lossy && oneIn(modern ? 2 : 8) ? aqm() : Aqm.DROP_TAIL,
                    weight,
                    shape(rate));
        }
        List<Queue> children = new ArrayList<>();
        for (int from = 0; from < classes.size(); ) {
            int to = Math.min(classes.size(), from + 1 + random.nextInt(classes.size() - 1));
            children.add(tree(classes.subList(from, to), rate));
            from = to;
        }
        return new Queue.Scheduler(Queue.Discipline.values()[random.nextInt(2)], children, weight, shape(rate));
    }

    private Flow flow(String name, int hosts) {
        int from = random.nextInt(hosts);
        int offset = 1 + random.nextInt(hosts - 1);
        List<String> to = new ArrayList<>(List.of("h" + (from + offset) % hosts));
        Traffic traffic;
        if (oneIn(5)) {
            Distribution period = new Distribution.Exponential(between(1e-3, 10));
            Traffic.Bursts bursts = oneIn(4) ? new Traffic.Bursts(period, period) : null;
            traffic = new Traffic.Udp(pick(1e6, 50e6, 100e6, between(1e4, 2e8)), (int) pick(1538, 1538, 200), bursts);
            if (offset > 1 && oneIn(3)) {
                to.add("h" + (from + 1) % hosts);
            }
        } else {
            traffic = new Traffic.Bulk(new TcpSettings(
                    TcpSettings.Variant.values()[random.nextInt(modern ? 6 : 4)],
                    (int) (uniform ? pick(14, 14, 64) : between(1, 10_000)),
                    (int) pick(1460, 1460, 1460, 536),
                    pick(1, 0.2),
                    (int) pick(1, 1, 2),
                    1,
                    modern && oneIn(3)));
        }
        return new Flow(
                name, "h" + from, to, traffic, random.nextInt(CLASSES), List.of(), null, Double.POSITIVE_INFINITY);
    }

    private Limit limit() {
        if (!lossy || oneIn(6)) {
            return Limit.UNLIMITED;
        }
        return oneIn(6) ? Limit.bytes((long) between(3e3, 1e6)) : Limit.frames((long) between(2, 500));
    }

    private Aqm aqm() {
        return switch (modern ? random.nextInt(5) : 0) {
            case 1 -> new Aqm.StepMarking((int) between(1, 100));
            case 2 -> Aqm.CoDel.DEFAULT;
            case 3 -> Aqm.FqCoDel.DEFAULT;
            case 4 -> new Aqm.FqCoDel(Aqm.CoDel.DEFAULT, 3);
            default -> red();
        };
    }

    private Red red() {
        double min = pick(0, 5, between(1, 50));
        return new Red(min, min + between(2, 100), between(0.01, 1), 0.002);
    }

    private double shape(double rate) {
        return oneIn(6) ? rate * pick(0.5, between(0.01, 1.2)) : Queue.UNSHAPED;
    }

    private boolean oneIn(int n) {
        return random.nextInt(n) == 0;
    }

    private double pick(double... values) {
        return values[random.nextInt(values.length)];
    }

    private double between(double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }
}
