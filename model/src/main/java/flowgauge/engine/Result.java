package flowgauge.engine;

import flowgauge.input.InputException;
import flowgauge.routing.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What an engine found, in columns. Flows and ports are indexed as in their {@link Network}. A figure that does not
 * apply is NaN; throughput always applies, unless the result is {@link Builder#partial}.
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

    /**
     * Returns a figure of the flow with a name. A multicast flow is named {@code flow@receiver}.
     *
     * @throws InputException if the network has no such flow
     */
    public double get(FlowMetric metric, Network network, String flow) {
        return get(metric, network.flowIndex(flow));
    }

    /**
     * Returns the completion time of each of the run's {@link Transfers}, in their order: infinity for one that had not
     * ended. It is empty without any, and for a mean over replications.
     */
    public double[] transferSeconds() {
        return parts.transferSeconds.clone();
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
        private double[] transferSeconds = {};
        private boolean partial;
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

        /** Sets {@link Result#transferSeconds} alone, as for a stored result whose columns are known. */
        public Builder transferSeconds(double[] seconds) {
            transferSeconds = seconds;
            return this;
        }

        /**
         * Sets the completion time of each transfer, infinity for one that had not ended, and from them the figures of
         * their flows. Call it after {@link #put}.
         */
        public Builder transfers(List<Transfers.Transfer> transfers, double[] seconds, Run run) {
            requireSize(seconds.length, transfers.size());
            Map<Integer, CompletionTimes> groups = new HashMap<>();
            for (int i = 0; i < seconds.length; i++) {
                Transfers.Transfer transfer = transfers.get(i);
                if (transfer.measured()) {
                    CompletionTimes group = groups.computeIfAbsent(transfer.flow(), unused -> new CompletionTimes());
                    if (Double.isFinite(seconds[i])) {
                        group.addFinished(seconds[i]);
                    } else {
                        group.addUnfinished(run.endSeconds() - transfer.startSeconds());
                    }
                }
            }
            return completionTimes(groups).transferSeconds(seconds);
        }

        /** Sets the mean, the percentiles and the counts of transfers for some rows. Call it after {@link #put}. */
        public Builder completionTimes(Map<Integer, CompletionTimes> rows) {
            fill(FlowMetric.TRANSFER_TIME, rows, CompletionTimes::mean);
            fill(FlowMetric.TRANSFER_TIME_P50, rows, times -> times.quantile(0.5));
            fill(FlowMetric.TRANSFER_TIME_P99, rows, times -> times.quantile(0.99));
            fill(FlowMetric.TRANSFERS, rows, CompletionTimes::count);
            fill(FlowMetric.UNFINISHED, rows, CompletionTimes::unfinished);
            return this;
        }

        private void fill(
                FlowMetric metric, Map<Integer, CompletionTimes> rows, ToDoubleFunction<CompletionTimes> figure) {
            if (rows.isEmpty()) {
                return;
            }
            double[] before = flows.get(metric);
            double[] column = new double[flowCount];
            Arrays.setAll(column, row -> before == null ? Double.NaN : before[row]);
            rows.forEach((row, times) -> column[row] = figure.applyAsDouble(times));
            flows.put(metric, column);
        }

        /** Lets flows lack a throughput, as measurements of some other figure do. */
        public Builder partial() {
            partial = true;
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
            for (int flow = 0; flow < flowCount; flow++) {
                double bps = result.throughputBps(flow);
                if (Double.isNaN(bps) ? !partial : (Double.isInfinite(bps) || bps < 0)) {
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
            copy.transferSeconds = transferSeconds;
            copy.partial = partial;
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
