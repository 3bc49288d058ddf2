package flowgauge.engine;

import flowgauge.routing.Network;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What an engine found, in columns. Flows and ports are indexed as in their {@link Network}. A figure that does not
 * apply is NaN; throughput always applies.
 */
public final class Result {
    private final Builder parts;

    private Result(Builder parts) {
        this.parts = parts;
    }

    public static Builder builder(int flows, int ports) {
        return new Builder(flows, ports);
    }

    public static Builder builder(Network network) {
        return new Builder(network.flows().size(), network.ports().size());
    }

    /** Returns a builder that starts from this result. */
    public Builder toBuilder() {
        return parts.copy();
    }

    public int flowCount() {
        return parts.flowCount;
    }

    public int portCount() {
        return parts.portCount;
    }

    public double get(FlowMetric metric, int flow) {
        double[] column = parts.flows.get(metric);
        return column == null ? Double.NaN : column[flow];
    }

    public double get(PortMetric metric, int port) {
        double[] column = parts.ports.get(metric);
        return column == null ? Double.NaN : column[port];
    }

    public double throughputBps(int flow) {
        return get(FlowMetric.THROUGHPUT, flow);
    }

    /** Returns what limits a flow, in words, or nothing if the engine cannot tell. */
    public String explanation(int flow) {
        return parts.explanations.isEmpty() ? "" : parts.explanations.get(flow);
    }

    /** Returns why a flow's figures deserve less trust than usual, or nothing. */
    public String caveat(int flow) {
        return parts.caveats.isEmpty() ? "" : parts.caveats.get(flow);
    }

    /** Returns the probability that 0, 1, 2 and so on of all ON/OFF sources are transferring; empty without any. */
    public double[] activeDistribution() {
        return parts.activeDistribution.clone();
    }

    /** Returns the engine's own time, without start-up, reading or printing. */
    public double engineSeconds() {
        return parts.engineSeconds;
    }

    /** Returns figures about the run itself by their JSON names, such as {@code events} or {@code cpu_seconds}. */
    public Map<String, Double> counters() {
        return Collections.unmodifiableMap(parts.counters);
    }

    /** Returns what users must know of this run, such as an approximation that it made. */
    public List<String> notes() {
        return Collections.unmodifiableList(parts.notes);
    }

    public @Nullable Convergence convergence() {
        return parts.convergence;
    }

    public @Nullable Trace trace() {
        return parts.trace;
    }

    /** How a solver reached its fixed point. One that does not reach it throws instead. */
    public record Convergence(int iterations, double residual) {}

    /** Collects a result. It keeps the arrays and lists that it is given, so leave them alone afterwards. */
    public static final class Builder {
        private final int flowCount;
        private final int portCount;
        private final Map<FlowMetric, double[]> flows = new EnumMap<>(FlowMetric.class);
        private final Map<PortMetric, double[]> ports = new EnumMap<>(PortMetric.class);
        private final Map<String, Double> counters = new TreeMap<>();
        private final List<String> notes = new ArrayList<>();
        private List<String> explanations = List.of();
        private List<String> caveats = List.of();
        private double[] activeDistribution = {};
        private double engineSeconds;
        private @Nullable Convergence convergence;
        private @Nullable Trace trace;

        private Builder(int flowCount, int portCount) {
            this.flowCount = flowCount;
            this.portCount = portCount;
        }

        public Builder put(FlowMetric metric, double[] values) {
            requireSize(values.length, flowCount);
            flows.put(metric, values);
            return this;
        }

        public Builder put(PortMetric metric, double[] values) {
            requireSize(values.length, portCount);
            ports.put(metric, values);
            return this;
        }

        /** Sets one text for each flow. The list may make them on demand. */
        public Builder explanations(List<String> texts) {
            requireSize(texts.size(), flowCount);
            explanations = texts;
            return this;
        }

        /** Sets one text for each flow, empty where there is nothing to say. The list may make them on demand. */
        public Builder caveats(List<String> texts) {
            requireSize(texts.size(), flowCount);
            caveats = texts;
            return this;
        }

        public Builder activeDistribution(double[] probabilities) {
            activeDistribution = probabilities;
            return this;
        }

        public Builder engineSeconds(double seconds) {
            engineSeconds = seconds;
            return this;
        }

        public Builder counter(String name, double value) {
            counters.put(name, value);
            return this;
        }

        public Builder note(String text) {
            if (!notes.contains(text)) {
                notes.add(text);
            }
            return this;
        }

        public Builder convergence(Convergence reached) {
            convergence = reached;
            return this;
        }

        public Builder trace(@Nullable Trace sampled) {
            trace = sampled;
            return this;
        }

        /**
         * Returns the result.
         *
         * @throws EngineException unless every flow has a throughput, so that no partial result gets further
         */
        public Result build() {
            Result result = new Result(copy());
            double[] throughput = flows.get(FlowMetric.THROUGHPUT);
            for (int flow = 0; flow < flowCount; flow++) {
                if (throughput == null || !Double.isFinite(throughput[flow]) || throughput[flow] < 0) {
                    throw new EngineException("the engine gave no valid throughput for flow number " + (flow + 1));
                }
            }
            return result;
        }

        private Builder copy() {
            Builder copy = new Builder(flowCount, portCount);
            copy.flows.putAll(flows);
            copy.ports.putAll(ports);
            copy.counters.putAll(counters);
            copy.notes.addAll(notes);
            copy.explanations = explanations;
            copy.caveats = caveats;
            copy.activeDistribution = activeDistribution;
            copy.engineSeconds = engineSeconds;
            copy.convergence = convergence;
            copy.trace = trace;
            return copy;
        }

        private static void requireSize(int actual, int expected) {
            if (actual != expected) {
                throw new IllegalArgumentException("expected " + expected + " values but got " + actual);
            }
        }
    }
}
