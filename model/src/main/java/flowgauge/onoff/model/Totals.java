package flowgauge.onoff.model;

import flowgauge.engine.FlowMetric;
import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.onoff.Group;
import flowgauge.onoff.SourceClass;
import flowgauge.onoff.averaging.Combinations;
import flowgauge.onoff.averaging.Counts;
import flowgauge.onoff.averaging.Cycle;
import flowgauge.onoff.averaging.Estimate;
import flowgauge.onoff.averaging.Figures;
import flowgauge.onoff.averaging.Figures.OfPort;
import flowgauge.onoff.averaging.Figures.OfSender;
import flowgauge.routing.Network;
import flowgauge.scenario.Traffic;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Adds up the groups of each phase, and the phases, into a result: the paper's section III-C. */
final class Totals {
    /** A flow whose sampling error is larger than this gets a caveat. */
    private static final double NOTABLE_HALF_WIDTH = 0.1;

    /** Up to this many sources, the distribution has a value for every count, however unlikely. */
    private static final int LISTED_SOURCES = 100;

    private final Network network;

    // By row.
    private final double[] throughput;
    private final double[] transfers;
    private final double[] active;
    private final double[] sent;
    private final double[] rttBits;
    private final double[] delayBits;
    private final double[] marked;
    private final double[] halfWidths;
    private final double[] longestPhase;
    private final String[] explanations;
    private final String[] caveats;

    // By port.
    private final double[] utilisation;
    private final double[] queue;
    private final double[] offered;
    private final double[] lost;

    private double[] activeInPhase = {1};
    private double[] activeOverall = {};
    private long solves;
    private double residual;

    Totals(Network network) {
        this.network = network;
        int rows = network.flows().size();
        throughput = new double[rows];
        transfers = new double[rows];
        active = new double[rows];
        sent = new double[rows];
        rttBits = new double[rows];
        delayBits = new double[rows];
        marked = new double[rows];
        halfWidths = new double[rows];
        longestPhase = new double[rows];
        explanations = new String[rows];
        caveats = new String[rows];
        Arrays.fill(halfWidths, Double.NaN);
        Arrays.fill(explanations, "it does not run in the measured time");
        Arrays.fill(caveats, "");
        int ports = network.ports().size();
        utilisation = new double[ports];
        queue = new double[ports];
        offered = new double[ports];
        lost = new double[ports];
    }

    /** Adds one group, for a phase that is so large a part of the measured time. */
    void add(Estimate estimate, Combinations combinations, double weight) {
        Group group = combinations.group;
        Figures means = estimate.means();
        Loads loads = new Loads(group, means);
        Remarks remarks = new Remarks(combinations, means, loads);
        for (int k = 0; k < group.classes.size(); k++) {
            SourceClass sources = group.classes.get(k);
            Cycle cycle = means.cycle(k);
            for (int i = 0; i < sources.members.length; i++) {
                int row = group.rows[sources.members[i]];
                double bps = loads.throughputBps(k) * sources.memberSources[i] / sources.sources;
                addRow(row, estimate, k, weight * bps);
                active[row] += weight * sources.memberSources[i] * cycle.active();
                transfers[row] += bps > 0 ? weight * sources.memberSources[i] / cycle.seconds() : 0;
                describe(row, weight, remarks.ofSources(k, i));
            }
        }
        for (int i = 0; i < group.steadyFlows.length; i++) {
            int row = group.rows[group.steadyFlows[i]];
            int sender = group.classes.size() + i;
            addRow(row, estimate, sender, weight * means.get(OfSender.DELIVERED_BPS, sender));
            describe(row, weight, remarks.ofSteadyFlow(i));
        }
        for (int entry = 0; entry < group.ports.size(); entry++) {
            for (int port : group.ports.get(entry)) {
                utilisation[port] += weight * loads.utilisation(entry);
                queue[port] += weight * means.get(OfPort.QUEUE_FRAMES, entry);
                offered[port] += weight * means.get(OfPort.OFFERED_FRAMES, entry);
                lost[port] += weight * means.get(OfPort.LOST_FRAMES, entry);
            }
        }
        activeInPhase = Counts.sum(activeInPhase, estimate.active());
        solves += combinations.work().iterations();
        residual = Math.max(
                residual, Math.max(estimate.residual(), combinations.work().residual()));
    }

    private void addRow(int row, Estimate estimate, int sender, double bps) {
        if (bps != 0) {
            Figures means = estimate.means();
            double scale = bps / means.get(OfSender.DELIVERED_BPS, sender);
            throughput[row] += bps;
            sent[row] += scale * means.get(OfSender.SENT_BPS, sender);
            rttBits[row] += scale * means.get(OfSender.RTT_BITS, sender);
            delayBits[row] += scale * means.get(OfSender.DELAY_BITS, sender);
            marked[row] += scale * means.get(OfSender.MARKED_BPS, sender);
        }
        double[] errors = estimate.halfWidths();
        if (errors != null && !(halfWidths[row] > errors[sender])) {
            halfWidths[row] = errors[sender];
        }
    }

    private void describe(int row, double weight, Remarks.Remark remark) {
        if (weight > longestPhase[row]) {
            longestPhase[row] = weight;
            explanations[row] = remark.explanation();
            caveats[row] = remark.caveat();
        }
    }

    void endPhase(double weight) {
        activeOverall = Arrays.copyOf(activeOverall, Math.max(activeOverall.length, activeInPhase.length));
        for (int count = 0; count < activeInPhase.length; count++) {
            activeOverall[count] += weight * activeInPhase[count];
        }
        activeInPhase = new double[] {1};
    }

    Result.Builder result() {
        long sources = 0;
        for (int row = 0; row < active.length; row++) {
            if (network.flows().get(row).flow().traffic() instanceof Traffic.OnOff traffic) {
                sources += traffic.count();
            } else {
                active[row] = Double.NaN;
            }
        }
        int counts = sources <= LISTED_SOURCES ? (int) sources + 1 : activeOverall.length;
        Result.Builder result = Result.builder(network)
                .put(FlowMetric.THROUGHPUT, throughput)
                .put(FlowMetric.TRANSFER_TIME, ratio(active, transfers, Double.NaN))
                .put(FlowMetric.ACTIVE, active)
                .put(FlowMetric.RTT, ratio(rttBits, throughput, Double.NaN))
                .put(FlowMetric.DELAY, ratio(delayBits, throughput, Double.NaN))
                .put(
                        FlowMetric.LOSS,
                        Arrays.stream(ratio(throughput, sent, Double.NaN))
                                .map(kept -> Math.max(0, 1 - kept))
                                .toArray())
                .put(FlowMetric.MARKING, ratio(marked, throughput, Double.NaN))
                .put(PortMetric.UTILISATION, utilisation)
                .put(PortMetric.QUEUE, queue)
                .put(PortMetric.LOSS, ratio(lost, offered, 0))
                .activeDistribution(Arrays.copyOf(activeOverall, counts))
                .convergence(new Result.Convergence((int) Math.min(Integer.MAX_VALUE, solves), residual));
        reportSampling(result);
        return result.explanations(List.of(explanations)).caveats(List.of(caveats));
    }

    private void reportSampling(Result.Builder result) {
        DoubleSummaryStatistics errors =
                Arrays.stream(halfWidths).filter(error -> !Double.isNaN(error)).summaryStatistics();
        if (errors.getCount() == 0) {
            return;
        }
        result.counter("sampling_error_mean", errors.getAverage())
                .counter("sampling_error_max", errors.getMax())
                .note("ON/OFF sources: too many combinations to enumerate, so they were sampled; the error (95%) of a"
                        + " transfer time is " + Remarks.percent(Math.max(1e-3, errors.getAverage()))
                        + " on average and at most "
                        + Remarks.percent(Math.max(1e-3, errors.getMax())));
        for (int row = 0; row < caveats.length; row++) {
            if (halfWidths[row] > NOTABLE_HALF_WIDTH && caveats[row].isEmpty()) {
                caveats[row] = "sampled, with an error (95%) of " + Remarks.percent(halfWidths[row]);
            }
        }
    }

    private static double[] ratio(double[] above, double[] below, double otherwise) {
        return IntStream.range(0, above.length)
                .mapToDouble(i -> below[i] > 0 ? above[i] / below[i] : otherwise)
                .toArray();
    }
}
