package flowgauge.format;

import flowgauge.scenario.Aqm;
import flowgauge.scenario.Defaults;
import flowgauge.scenario.Distribution;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Limit;
import flowgauge.scenario.Link;
import flowgauge.scenario.LinkSettings;
import flowgauge.scenario.PortOverride;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Red;
import flowgauge.scenario.Requirement;
import flowgauge.scenario.RunSettings;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.Switch;
import flowgauge.scenario.SwitchProfile;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import flowgauge.units.Unit;
import flowgauge.units.Wire;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns a scenario into the maps and lists of its file. */
final class ScenarioWriter {
    private ScenarioWriter() {}

    static Map<String, Object> document(Scenario scenario) {
        Defaults defaults = scenario.defaults();
        RunSettings run = scenario.run();
        return new Fields()
                .put("version", ScenarioFile.VERSION)
                .put("name", scenario.name())
                .put("hosts", scenario.hosts())
                .each("switches", scenario.switches(), ScenarioWriter::switchNode)
                .put("defaults", defaults(defaults))
                .each("links", scenario.links(), link -> link(link, defaults))
                .each("ports", scenario.ports(), ScenarioWriter::port)
                .each("flows", scenario.flows(), flow -> flow(flow, defaults))
                .put(
                        "run",
                        new Fields()
                                .put("warmup", Unit.TIME, run.warmupSeconds())
                                .put("duration", Unit.TIME, run.durationSeconds())
                                .unless(1L, "seed", run.seed())
                                .unless(1, "replications", run.replications())
                                .map)
                .map;
    }

    private static Map<String, Object> defaults(Defaults defaults) {
        return new Fields()
                .put("link", linkSettings(defaults.link()).without(Map.of("loss", 0.0)).map)
                .put("queue", queue(defaults.queue()))
                .put("tcp", tcp(defaults.tcp()).without(Map.of("ecn", false)).map)
                .unless("0s", "hostJitter", Unit.TIME.format(defaults.hostJitterSeconds()))
                .map;
    }

    private static Object switchNode(Switch node) {
        SwitchProfile profile = node.profile();
        Fields fields = new Fields()
                .put("name", node.name())
                .unless("0s", "processing", Unit.TIME.format(node.processingSeconds()))
                .put("profile", profile == null ? null : profile(profile));
        return fields.map.size() == 1 ? node.name() : fields.map;
    }

    private static Object profile(SwitchProfile profile) {
        for (Map.Entry<String, SwitchProfile> measured : SwitchProfile.MEASURED.entrySet()) {
            if (measured.getValue().equals(profile)) {
                return measured.getKey();
            }
        }
        return new Fields()
                .put("architecture", profile.architecture().toString())
                .put("form", profile.form().toString())
                .put("serviceRate", Unit.RATE, profile.serviceRateBps())
                .put("queueSize", profile.queueFrames())
                .put("readmit", profile.readmitFrames())
                .put("latency", Unit.TIME, profile.latencySeconds())
                .map;
    }

    private static Fields linkSettings(LinkSettings link) {
        return new Fields()
                .put("rate", Unit.RATE, link.rateBps())
                .put("delay", Unit.TIME, link.delaySeconds())
                .put("loss", link.loss());
    }

    private static Map<String, Object> link(Link link, Defaults defaults) {
        Fields fields = new Fields().put("between", List.of(link.a(), link.b()));
        fields.map.putAll(linkSettings(link.settings()).without(linkSettings(defaults.link()).map).map);
        return fields.unless(1.0, "weight", link.weight()).map;
    }

    private static Map<String, Object> port(PortOverride port) {
        Queue queue = port.queue();
        return new Fields()
                .put("from", port.from())
                .put("to", port.to())
                .put("rate", Unit.RATE, port.rateBps())
                .put("delay", Unit.TIME, port.delaySeconds())
                .put("loss", port.loss())
                .put("queue", queue == null ? null : queue(queue))
                .put("weight", port.weight())
                .map;
    }

    private static Map<String, Object> queue(Queue queue) {
        Fields fields = new Fields();
        if (queue instanceof Queue.Fifo fifo) {
            fields.put("class", fifo.trafficClass()).put("limit", limit(fifo.limit()));
            fields.map.putAll(aqm(fifo.aqm()));
        } else if (queue instanceof Queue.Scheduler scheduler) {
            fields.put("scheduler", scheduler.discipline().toString())
                    .each("children", scheduler.children(), ScenarioWriter::queue);
        }
        return fields.unless(1.0, "weight", queue.weight()).put("shape", Unit.RATE, queue.shapeBps()).map;
    }

    private static Object limit(Limit limit) {
        if (limit.isUnlimited()) {
            return "unlimited";
        }
        return limit.inBytes() ? Unit.SIZE.format((double) limit.amount()) : (Object) limit.amount();
    }

    private static Map<String, Object> aqm(Aqm aqm) {
        return switch (aqm.kind()) {
            case DROP_TAIL -> Map.of();
            case RED -> Map.of("red", red((Red) aqm));
            case STEP_MARKING -> Map.of("mark", ((Aqm.StepMarking) aqm).thresholdFrames());
            case CODEL -> Map.of("codel", codel((Aqm.CoDel) aqm).map);
            case FQ_CODEL -> {
                Aqm.FqCoDel fq = (Aqm.FqCoDel) aqm;
                yield Map.of("fqCodel", codel(fq.codel()).unless(Aqm.FqCoDel.DEFAULT.flows(), "flows", fq.flows()).map);
            }
        };
    }

    private static Fields codel(Aqm.CoDel codel) {
        return new Fields()
                .unless(
                        Unit.TIME.format(Aqm.CoDel.DEFAULT.targetSeconds()),
                        "target",
                        Unit.TIME.format(codel.targetSeconds()))
                .unless(
                        Unit.TIME.format(Aqm.CoDel.DEFAULT.intervalSeconds()),
                        "interval",
                        Unit.TIME.format(codel.intervalSeconds()));
    }

    private static Map<String, Object> red(Red red) {
        return new Fields()
                .put("min", red.minFrames())
                .put("max", red.maxFrames())
                .put("probability", red.maxProbability())
                .put("weight", red.averagingWeight())
                .map;
    }

    private static Fields tcp(TcpSettings tcp) {
        return new Fields()
                .put("variant", tcp.variant().toString())
                .put("window", tcp.window())
                .put("mss", Unit.SIZE, (double) tcp.mssBytes())
                .put("rto", Unit.TIME, tcp.rtoSeconds())
                .put("ackEvery", tcp.ackEvery())
                .put("initialWindow", tcp.initialWindow())
                .put("ecn", (tcp.isEcnCapable() && !tcp.ecn()) ? null : tcp.ecn());
    }

    private static Map<String, Object> flow(Flow flow, Defaults defaults) {
        Traffic traffic = flow.traffic();
        Fields fields = new Fields()
                .put("name", flow.name())
                .put("type", traffic.kind().toString())
                .put("from", flow.from())
                .put("to", flow.to().size() == 1 ? flow.to().get(0) : flow.to())
                .unless(0, "class", flow.trafficClass());
        fields.map.putAll(traffic(traffic).map);
        if (traffic instanceof Traffic.OverTcp over && !over.tcp().equals(defaults.tcp())) {
            fields.put("tcp", tcp(over.tcp()).without(tcp(defaults.tcp()).map).map);
        }
        if (flow.paths().size() == 1 && flow.paths().get(0).weight() == 1) {
            fields.put("path", flow.paths().get(0).nodes());
        } else {
            fields.each(
                    "paths",
                    flow.paths(),
                    path -> new Fields().put("path", path.nodes()).put("weight", path.weight()).map);
        }
        return fields.put("start", Unit.TIME, flow.startSeconds())
                .put("stop", Unit.TIME, flow.stopSeconds())
                .put("require", flow.requirements().isEmpty() ? null : requirements(flow.requirements()))
                .map;
    }

    private static Fields traffic(Traffic traffic) {
        Fields fields = new Fields();
        return switch (traffic.kind()) {
            case BULK -> fields;
            case UDP -> {
                Traffic.Udp udp = (Traffic.Udp) traffic;
                Traffic.Bursts bursts = udp.bursts();
                yield fields.put("rate", Unit.RATE, udp.rateBps())
                        .unless(Wire.FULL_FRAME_BYTES + "B", "frame", udp.frameBytes() + "B")
                        .put("burst", bursts == null ? null : distribution(bursts.burst(), Unit.TIME))
                        .put("idle", bursts == null ? null : distribution(bursts.idle(), Unit.TIME));
            }
            case ON_OFF -> {
                Traffic.OnOff onOff = (Traffic.OnOff) traffic;
                yield fields.put("count", onOff.count())
                        .put("size", distribution(onOff.size(), Unit.SIZE))
                        .put("idle", distribution(onOff.idle(), Unit.TIME))
                        .put("target", Unit.RATE, onOff.targetBps());
            }
            case TRANSFER -> fields.put("size", Unit.SIZE, (double) ((Traffic.Transfer) traffic).sizeBytes());
            case ARRIVALS -> {
                Traffic.Arrivals arrivals = (Traffic.Arrivals) traffic;
                yield fields.put("load", Unit.RATE, arrivals.loadBps())
                        .put("size", distribution(arrivals.size(), Unit.SIZE));
            }
        };
    }

    private static Map<String, Object> requirements(List<Requirement> requirements) {
        Fields fields = new Fields();
        for (Requirement each : requirements) {
            fields.put(
                    each.figure().toString(),
                    switch (each.figure()) {
                        case THROUGHPUT -> Unit.RATE.format(each.bound());
                        case LOSS -> each.bound();
                        case RTT, DELAY, TRANSFER_TIME, TRANSFER_TIME_P99 -> Unit.TIME.format(each.bound());
                    });
        }
        return fields.map;
    }

    private static Object distribution(Distribution distribution, Unit unit) {
        String mean = unit.format(distribution.mean());
        Fields fields = new Fields().put("distribution", distribution.kind().toString());
        return switch (distribution.kind()) {
            case CONSTANT -> mean;
            case EXPONENTIAL -> fields.put("mean", mean).map;
            case PARETO -> fields.put("mean", mean).put("shape", ((Distribution.Pareto) distribution).shape()).map;
            case POWER_TAIL -> {
                Distribution.PowerTail tail = (Distribution.PowerTail) distribution;
                yield fields.put("mean", mean).put("shape", tail.shape()).put("phases", tail.phases()).map;
            }
            case EMPIRICAL ->
                fields.each(
                                "points",
                                ((Distribution.Empirical) distribution).points(),
                                point -> List.of(unit.format(point.value()), point.probability()))
                        .map;
        };
    }

    /** An ordered mapping that leaves out what is absent, empty, infinite or at its default. */
    private static final class Fields {
        final Map<String, Object> map = new LinkedHashMap<>();

        Fields put(String key, @Nullable Object value) {
            if (value != null) {
                map.put(key, value);
            }
            return this;
        }

        Fields put(String key, Unit unit, @Nullable Double value) {
            return value == null || value.isInfinite() ? this : put(key, unit.format(value));
        }

        <T> Fields each(String key, List<T> items, Function<T, Object> writer) {
            return items.isEmpty() ? this : put(key, items.stream().map(writer).toList());
        }

        Fields unless(Object fallback, String key, Object value) {
            return Objects.equals(value, fallback) ? this : put(key, value);
        }

        Fields without(Map<String, Object> fallbacks) {
            fallbacks.forEach(map::remove);
            return this;
        }
    }
}
