package flowgauge.format;

import flowgauge.input.Node;
import flowgauge.routing.InvalidScenarioException;
import flowgauge.routing.Network;
import flowgauge.scenario.Defaults;
import flowgauge.scenario.Distribution;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Limit;
import flowgauge.scenario.Link;
import flowgauge.scenario.LinkSettings;
import flowgauge.scenario.PortOverride;
import flowgauge.scenario.Queue;
import flowgauge.scenario.RunSettings;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.Switch;
import flowgauge.scenario.SwitchProfile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jetbrains.annotations.ApiStatus;

/** Turns a YAML document into a network. Suites use it on documents that they have changed; it is not public API. */
@ApiStatus.Internal
public final class ScenarioReader {
    /** The keys at the top of a scenario. */
    public static final List<String> KEYS =
            List.of("version", "name", "hosts", "switches", "defaults", "links", "ports", "flows", "transfers", "run");

    private ScenarioReader() {}

    /** Reads a queue's limit: frames, bytes or {@code unlimited}. */
    public static Limit limit(Node node) {
        return QueueReader.limit(node);
    }

    /** Reads the CDF of sizes in the file that a value names. */
    public static Distribution sizes(Node file, int mssBytes) {
        return SizeFile.read(file, mssBytes);
    }

    /** Reads, checks and routes a document. */
    public static Network network(Node root, String defaultName) {
        Scenario scenario = scenario(root, defaultName);
        try {
            return Network.of(scenario);
        } catch (InvalidScenarioException e) {
            throw root.nearest(e.place()).error(String.valueOf(e.getMessage()));
        }
    }

    /** Returns a file's name without its folder and extension. */
    public static String stem(String file) {
        String stem = file.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("\\.[^.]*$", "");
        return stem.isBlank() ? "scenario" : stem;
    }

    private static Scenario scenario(Node root, String defaultName) {
        root.requireVersion(ScenarioFile.VERSION);
        root.allow(KEYS);
        Defaults defaults = defaults(root.section("defaults"));
        List<String> hosts = root.get("hosts").each(Node::text);
        Set<String> hostNames = new HashSet<>(hosts);
        return root.blame(() -> new Scenario(
                root.get("name", Node::text, defaultName),
                hosts,
                root.section("switches").each(ScenarioReader::switchNode),
                defaults,
                root.section("links").each(link -> link(link, defaults.link())),
                root.section("ports").each(port -> port(port, defaults, hostNames)),
                flows(root, defaults, hostNames),
                run(root.section("run"), RunSettings.DEFAULT)));
    }

    private static List<Flow> flows(Node root, Defaults defaults, Set<String> hosts) {
        List<Flow> flows = new ArrayList<>(FlowReader.flows(root.section("flows"), defaults.tcp()));
        if (root.has("transfers")) {
            flows.addAll(TransferFile.read(root.get("transfers").path(), defaults.tcp(), hosts));
        }
        return flows;
    }

    private static Defaults defaults(Node node) {
        node.allow("link", "queue", "tcp", "hostJitter");
        Defaults base = Defaults.BUILT_IN;
        return node.blame(() -> new Defaults(
                linkSettings(node.section("link").allow("rate", "delay", "loss"), base.link()),
                QueueReader.queue(node.section("queue"), defaultLimit(base)),
                FlowReader.tcp(node.section("tcp"), base.tcp()),
                node.get("hostJitter", Node::seconds, base.hostJitterSeconds())));
    }

    /** Reads a {@code run} section over the settings that it may change. */
    public static RunSettings run(Node node, RunSettings base) {
        node.allow("warmup", "duration", "seed", "replications");
        return node.blame(() -> new RunSettings(
                node.get("warmup", Node::seconds, base.warmupSeconds()),
                node.get("duration", Node::seconds, base.durationSeconds()),
                node.get("seed", Node::longInteger, base.seed()),
                node.get("replications", Node::integer, base.replications())));
    }

    private static Switch switchNode(Node node) {
        if (!node.isMap()) {
            return node.blame(() -> new Switch(node.text()));
        }
        node.allow("name", "processing", "profile");
        return node.blame(() -> new Switch(
                node.get("name").text(),
                node.get("processing", Node::seconds, 0.0),
                node.find("profile", ScenarioReader::profile)));
    }

    private static SwitchProfile profile(Node node) {
        if (!node.isMap()) {
            String name = node.choice(
                    SwitchProfile.MEASURED.keySet().stream().sorted().toList());
            return Objects.requireNonNull(SwitchProfile.MEASURED.get(name));
        }
        node.allow("like", "architecture", "form", "serviceRate", "queueSize", "readmit", "latency");
        SwitchProfile like = node.find("like", ScenarioReader::profile);
        int size = like == null || node.has("queueSize") ? node.get("queueSize").integer() : like.queueFrames();
        return node.blame(() -> new SwitchProfile(
                like == null || node.has("architecture")
                        ? node.get("architecture").choice(List.of(SwitchProfile.Architecture.values()))
                        : like.architecture(),
                node.get(
                        "form",
                        form -> form.choice(List.of(SwitchProfile.Form.values())),
                        like == null ? SwitchProfile.Form.DETAILED : like.form()),
                like == null || node.has("serviceRate")
                        ? node.get("serviceRate").rateBps()
                        : like.serviceRateBps(),
                size,
                node.get("readmit", Node::integer, like == null ? size - 1 : like.readmitFrames()),
                node.get("latency", Node::seconds, like == null ? 0.0 : like.latencySeconds())));
    }

    private static Link link(Node node, LinkSettings base) {
        node.allow("between", "rate", "delay", "loss", "weight");
        List<String> ends = node.get("between").each(Node::text);
        if (ends.size() != 2) {
            throw node.get("between").error("must name two nodes, like [a, s1]");
        }
        return node.blame(() ->
                new Link(ends.get(0), ends.get(1), linkSettings(node, base), node.get("weight", Node::number, 1.0)));
    }

    private static LinkSettings linkSettings(Node node, LinkSettings base) {
        LinkSettings settings = base;
        for (Node entry : node.entries()) {
            LinkSettings before = settings;
            settings = entry.blame(() -> switch (entry.key()) {
                case "rate" -> before.withRate(entry.rateBps());
                case "delay" -> before.withDelay(entry.seconds());
                case "loss" -> before.withLoss(entry.number());
                default -> before;
            });
        }
        return settings;
    }

    private static PortOverride port(Node node, Defaults defaults, Set<String> hosts) {
        node.allow("from", "to", "rate", "delay", "loss", "queue", "weight");
        String from = node.get("from").text();
        Limit limit = hosts.contains(from) ? Limit.UNLIMITED : defaultLimit(defaults);
        return node.blame(() -> new PortOverride(
                from,
                node.get("to").text(),
                node.find("rate", Node::rateBps),
                node.find("delay", Node::seconds),
                node.find("loss", Node::number),
                node.find("queue", queue -> QueueReader.queue(queue, limit)),
                node.find("weight", Node::number)));
    }

    private static Limit defaultLimit(Defaults defaults) {
        return defaults.queue() instanceof Queue.Fifo fifo ? fifo.limit() : defaultLimit(Defaults.BUILT_IN);
    }
}
