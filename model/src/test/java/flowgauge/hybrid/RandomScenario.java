package flowgauge.hybrid;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** A ring of switches with every kind of queue and traffic, drawn from a seed. */
final class RandomScenario {
    private final SplittableRandom random;
    private final int switches;
    private final boolean udpOnly;

    private RandomScenario(long seed, boolean udpOnly) {
        this.random = new SplittableRandom(seed);
        this.switches = random.nextInt(3, 7);
        this.udpOnly = udpOnly;
    }

    static String mixed(long seed) {
        return new RandomScenario(seed, false).yaml();
    }

    /** Every flow sends 1500-byte frames at 2 Mb/s from 0 to 1 s, and the run lasts until the queues are empty. */
    static String oneSecondOfUdp(long seed) {
        return new RandomScenario(seed, true).yaml();
    }

    private String yaml() {
        List<String> hosts = new ArrayList<>();
        List<String> links = new ArrayList<>();
        List<String> ports = new ArrayList<>();
        List<String> flows = new ArrayList<>();
        for (int i = 0; i < switches; i++) {
            hosts.add("h" + i);
            links.add("{between: [h%s, s%s], rate: %s}".formatted(i, i, pick("3Mbps", "100Mbps", "10Gbps")));
            links.add("{between: [s%s, s%s], rate: %s, delay: %s, loss: %s}"
                    .formatted(
                            i,
                            (i + 1) % switches,
                            pick("1Mbps", "5Mbps", "20Mbps"),
                            pick("0s", "100us", "5ms", "40ms"),
                            pick("0", "0", "0", "0.001", "0.2")));
            ports.add("{from: s%s, to: s%s, queue: %s}".formatted(i, (i + 1) % switches, queue()));
        }
        for (int i = random.nextInt(1, 9); i > 0; i--) {
            flows.add(flow());
        }
        return """
                hosts: %s
                switches: %s
                defaults: {queue: {limit: %s}, hostJitter: %s}
                links: %s
                ports: %s
                flows: %s
                run: {warmup: %s, duration: %s}
                """.formatted(
                        hosts,
                        hosts.toString().replace('h', 's'),
                        limit(),
                        pick("0s", "1ms"),
                        links,
                        ports,
                        flows,
                        udpOnly ? "0s" : "1s",
                        udpOnly ? "100s" : "3s");
    }

    private String queue() {
        if (random.nextBoolean()) {
            return fifo("weight: 1");
        }
        String inner = "{scheduler: %s, children: [%s, %s]}"
                .formatted(pick("wfq", "priority"), fifo("class: 1"), fifo("class: 2, weight: 3"));
        return "{scheduler: %s, children: [%s, %s]}".formatted(pick("wfq", "priority"), fifo("class: 0"), inner);
    }

    private String fifo(String keys) {
        String extra =
                pick("", "", "", ", shape: 700kbps", ", red: {min: 3, max: 12, weight: " + pick("0.002", "1") + "}");
        return "{" + keys + ", limit: " + limit() + extra + "}";
    }

    private String limit() {
        return pick("1", "10", "50", "20kB", "unlimited");
    }

    private String flow() {
        int from = random.nextInt(switches);
        int to = (from + random.nextInt(1, switches)) % switches;
        String head = "{from: h%s, class: %s, ".formatted(from, random.nextInt(3));
        String way = "to: h" + to
                + pick(
                        "",
                        ", path: " + path(from, to, 1),
                        ", paths: [{path: %s, weight: 3}, {path: %s}]"
                                .formatted(path(from, to, 1), path(from, to, -1)));
        String multicast = "to: [h%s, h%s]".formatted((from + 1) % switches, (from + 2) % switches);
        if (udpOnly) {
            return head + pick(way, way, multicast) + ", type: udp, rate: 2Mbps, frame: 1500B, start: 0s, stop: 1s}";
        }
        String tcp = ", tcp: {variant: %s, window: %s, ackEvery: %s, initialWindow: %s, rto: %s, mss: %s}"
                .formatted(
                        pick("reno", "newreno", "sack", "cubic"),
                        pick("1", "3", "14", "64", "10000"),
                        pick("1", "1", "2"),
                        pick("1", "10"),
                        pick("10ms", "1s"),
                        pick("500B", "1460B"));
        String exponential = "{distribution: exponential, mean: %s}";
        String udp = ", type: udp, rate: %s, frame: %s".formatted(pick("300kbps", "5Mbps"), pick("84B", "1538B"));
        String bursts = ", burst: %s, idle: 100ms".formatted(exponential.formatted("50ms"));
        String sources = ", type: onoff, count: %s, size: %s, idle: %s"
                .formatted(pick("1", "8"), exponential.formatted(pick("100B", "50kB")), pick("0s", "200ms"));
        return head
                + pick(way + tcp, way + tcp, way + tcp + sources, way + udp + pick("", bursts), multicast + udp)
                + pick("", "", ", start: 500ms, stop: 2s")
                + "}";
    }

    private List<String> path(int from, int to, int direction) {
        List<String> nodes = new ArrayList<>(List.of("h" + from));
        for (int at = from; at != to; at = Math.floorMod(at + direction, switches)) {
            nodes.add("s" + at);
        }
        nodes.addAll(List.of("s" + to, "h" + to));
        return nodes;
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
