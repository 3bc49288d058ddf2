package flowgauge.onoff.averaging;

import flowgauge.engine.EngineException;
import flowgauge.engine.Result;
import flowgauge.onoff.Group;
import flowgauge.onoff.Sharing;
import flowgauge.onoff.SourceClass;
import flowgauge.onoff.averaging.Figures.OfClass;
import flowgauge.onoff.averaging.Figures.OfPort;
import flowgauge.onoff.averaging.Figures.OfSender;
import flowgauge.onoff.transfer.BurstWait;
import flowgauge.onoff.transfer.Opening;
import flowgauge.onoff.transfer.Overshoot;
import flowgauge.onoff.transfer.WholeTransfer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Solves a group for given numbers of active sources: the paper's section III-A. Counts are indexed by class, with
 * the opening sources at {@code 2k} and the steady ones at {@code 2k + 1}.
 *
 * <p>The solver knows only long-lived connections, so an active source counts as the part of one that delivers as much
 * as it does. That part depends on the loss, and is iterated with it.
 */
public final class Combinations {
    private static final double TOLERANCE = 1e-4;
    private static final double ROUGH_TOLERANCE = 2e-2;
    private static final int MOST_ITERATIONS = 30;
    private static final int ROUGH_ITERATIONS = 2;
    /** What setting up a solve and reading it cost, in iterations of the solver. */
    private static final int OWN_PASSES = 2;

    private static final int RETRIES = 3;
    private static final double NUDGE = 0.02;

    /** Keeps the part of a connection that a source counts as within a factor of a million of 1. */
    private static final double MOST_LOG_PART = 14;

    public final Group group;
    public final Sharing solver;
    public final boolean hasSteadyState;

    private final List<Opening> openings;
    private final BurstWait burstWait;
    private final @Nullable Overshoot[] overshoots;
    private final double[] logParts;
    private long solves;
    private long passes;
    private double worstResidual;

    /** With {@code hasSteadyState}, a transfer goes on in congestion avoidance after its opening. */
    public Combinations(Group group, Function<SourceClass, Opening> opening, boolean hasSteadyState, Sharing solver) {
        this.group = group;
        this.solver = solver;
        this.hasSteadyState = hasSteadyState;
        openings = group.classes.stream().map(opening).toList();
        burstWait = new BurstWait(group, openings, solver);
        logParts = new double[2 * openings.size()];
        overshoots = new Overshoot[openings.size()];
        for (int k = 0; k < openings.size(); k++) {
            if (openings.get(k) instanceof WholeTransfer transfer) {
                overshoots[k] = new Overshoot(group, group.classes.get(k), transfer.windowSpread());
            }
            for (int member : group.classes.get(k).members) {
                solver.setWindowCap(member, Math.max(1, openings.get(k).windowCapSegments()));
            }
        }
    }

    /** Returns the number of different counts, which may be too large for a long. */
    public double count() {
        double count = 1;
        for (SourceClass each : group.classes) {
            count *= hasSteadyState ? (each.sources + 1.0) * (each.sources + 2.0) / 2 : each.sources + 1.0;
        }
        return count;
    }

    /** Returns the number of solves so far, and the worst residual of any. */
    public Result.Convergence work() {
        return new Result.Convergence((int) Math.min(Integer.MAX_VALUE, solves), worstResidual);
    }

    /** Returns the work so far, in passes over the flows' hops. */
    long passes() {
        return passes;
    }

    public Figures solve(double[] counts) {
        return solve(counts, TOLERANCE, MOST_ITERATIONS);
    }

    /** Solves to a precision that the noise of sampling hides. The rates still fit every port. */
    public Figures solveRoughly(double[] counts) {
        return solve(counts, ROUGH_TOLERANCE, ROUGH_ITERATIONS);
    }

    private Figures solve(double[] counts, double tolerance, int mostIterations) {
        FixedPoint.find(logParts, unused -> wantedLogParts(counts), tolerance, mostIterations);
        Figures figures = Figures.single(group);
        burstWait.observe(counts, logParts);
        for (int k = 0; k < openings.size(); k++) {
            readClass(figures, k, counts[2 * k], counts[2 * k + 1]);
        }
        for (int i = 0; i < group.steadyFlows.length; i++) {
            readSender(figures, openings.size() + i, group.steadyFlows[i], 1);
        }
        for (int entry = 0; entry < group.ports.size(); entry++) {
            readPort(figures, entry);
        }
        return figures;
    }

    private double[] wantedLogParts(double[] counts) {
        settle(counts, RETRIES);
        double[] wanted = logParts.clone();
        for (int k = 0; k < openings.size(); k++) {
            double bps = counts[2 * k] > 0 ? solver.throughputBps(first(k)) : 0;
            if (bps > 0) {
                wanted[2 * k] = Math.log(pace(k, first(k)).bps() / bps);
            }
            if (counts[2 * k + 1] > 0) {
                wanted[2 * k + 1] =
                        Math.log(steadyPart(k, group.classes.get(k).memberOf(counts[2 * k] + counts[2 * k + 1])));
            }
        }
        Arrays.setAll(wanted, i -> Math.max(-MOST_LOG_PART, Math.min(MOST_LOG_PART, wanted[i])));
        return wanted;
    }

    /**
     * Returns the part of the congestion-avoidance state in which a source sends: equation 18 adds a round trip to it.
     * That fades in over the first segment, so that the fixed point exists.
     */
    private double steadyPart(int k, int flow) {
        SourceClass sources = group.classes.get(k);
        double windowBits = solver.throughputBps(flow) * solver.rttSeconds(flow);
        return windowBits > 0
                ? 1
                        / (1
                                + windowBits
                                        / Math.max(
                                                sources.frameBits(),
                                                sources.wireBits()
                                                        - pace(k, flow).bits()))
                : 1;
    }

    /** Of many thousand solves one may land on a kink where the solver stalls; a little more load moves it off. */
    private void settle(double[] counts, int retries) {
        for (int k = 0; k < openings.size(); k++) {
            place(k, counts[2 * k], counts[2 * k + 1]);
        }
        solves++;
        try {
            Result.Convergence reached = solver.solve();
            worstResidual = Math.max(worstResidual, reached.residual());
            passes += reached.iterations() + OWN_PASSES;
        } catch (EngineException e) {
            if (retries == 0 || openings.isEmpty() || Thread.currentThread().isInterrupted()) {
                throw e;
            }
            Arrays.setAll(logParts, i -> logParts[i] + NUDGE);
            settle(counts, retries - 1);
        }
    }

    /** Deals a class's active sources to its flows in order, the opening ones first. */
    private void place(int k, double opening, double steady) {
        SourceClass sources = group.classes.get(k);
        double openingPart = opening > 0 ? Math.exp(logParts[2 * k]) : 0;
        double steadyPart = steady > 0 ? Math.exp(logParts[2 * k + 1]) : 0;
        double before = 0;
        for (int i = 0; i < sources.members.length; i++) {
            double open = among(opening, before, sources.memberSources[i]);
            double active = among(opening + steady, before, sources.memberSources[i]);
            solver.setConnections(sources.members[i], open * openingPart + (active - open) * steadyPart);
            before += sources.memberSources[i];
        }
    }

    /** Returns how many of the first {@code count} sources fall to a flow that has {@code before} ahead of it. */
    private static double among(double count, double before, int own) {
        return Math.max(0, Math.min(own, count - before));
    }

    private int first(int k) {
        return group.classes.get(k).members[0];
    }

    private Opening.Pace pace(int k, int flow) {
        return openings.get(k)
                .pace(new Opening.Conditions(
                        solver.rttSeconds(flow),
                        solver.delaySeconds(flow),
                        solver.loss(flow),
                        solver.uncappedThroughputBps(flow)));
    }

    private void readClass(Figures figures, int k, double opening, double steady) {
        SourceClass sources = group.classes.get(k);
        if (opening > 0) {
            double bits = sources.wireBits();
            double seconds = Figures.ENDLESS_SECONDS;
            double part = Math.exp(logParts[2 * k]);
            double bps = part * solver.throughputBps(first(k));
            if (bps > 0) {
                bits = hasSteadyState ? pace(k, first(k)).bits() : bits;
                // Only a fraction of a source can seem faster than its slowest link.
                seconds = Math.max(bits / bps, bits * sources.slowestSecondsPerBit) + burstWait.transferSeconds(k);
                readSender(figures, k, first(k), opening * part);
                readBurstWait(figures, k, opening * bps);
                readOvershoot(figures, k, opening / seconds, bps);
            }
            figures.add(OfClass.OPENING, k, opening);
            figures.add(OfClass.ENDS, k, opening / seconds);
            figures.add(OfClass.OPENING_BPS, k, opening * bits / seconds);
        }
        if (steady > 0) {
            int flow = sources.memberOf(opening + steady);
            double part = Math.exp(logParts[2 * k + 1]);
            double bps = Math.max(part * solver.throughputBps(flow), sources.wireBits() / Figures.ENDLESS_SECONDS);
            figures.add(OfClass.STEADY, k, steady);
            figures.add(OfClass.STEADY_BPS, k, steady * bps);
            readSender(figures, k, flow, steady * part);
        }
    }

    private void readBurstWait(Figures figures, int k, double bps) {
        double waitingBits = bps * burstWait.frameSeconds(k);
        figures.add(OfSender.DELAY_BITS, k, waitingBits);
        figures.add(OfSender.RTT_BITS, k, waitingBits + bps * burstWait.ackSeconds(k));
        if (waitingBits > 0) {
            SourceClass sources = group.classes.get(k);
            int entry = group.entry(burstWait.busiestPort(sources));
            figures.add(OfPort.QUEUE_FRAMES, entry, waitingBits / sources.frameBits() / group.ports.get(entry).length);
        }
    }

    private void readOvershoot(Figures figures, int k, double transfersPerSecond, double bps) {
        Overshoot overshoot = overshoots[k];
        if (overshoot != null) {
            double frameBits = group.classes.get(k).frameBits();
            Overshoot.Cost cost = overshoot.cost(solver, bps * solver.rttSeconds(first(k)) / frameBits, burstWait);
            if (cost.seconds() > 0) {
                double lost = transfersPerSecond * cost.lostFrames();
                int entry = group.entry(cost.port());
                figures.add(OfClass.STALLED, k, transfersPerSecond * cost.seconds());
                figures.add(OfSender.SENT_BPS, k, lost * frameBits);
                figures.add(OfPort.OFFERED_FRAMES, entry, lost / group.ports.get(entry).length);
                figures.add(OfPort.LOST_FRAMES, entry, lost / group.ports.get(entry).length);
            }
        }
    }

    private void readSender(Figures figures, int sender, int flow, double connections) {
        double bps = connections * solver.throughputBps(flow);
        if (bps > 0) {
            figures.add(OfSender.DELIVERED_BPS, sender, bps);
            figures.add(OfSender.SENT_BPS, sender, bps / (1 - solver.loss(flow)));
            figures.add(OfSender.RTT_BITS, sender, bps * solver.rttSeconds(flow));
            figures.add(OfSender.DELAY_BITS, sender, bps * solver.delaySeconds(flow));
            figures.add(OfSender.MARKED_BPS, sender, bps * solver.marking(flow));
        }
    }

    private void readPort(Figures figures, int entry) {
        int[] twins = group.ports.get(entry);
        double part = 1.0 / twins.length;
        for (int port : twins) {
            double offered = solver.offeredFramesPerSecond(port);
            if (offered > 0) {
                figures.add(OfPort.UTILISATION, entry, part * solver.utilisation(port));
                figures.add(OfPort.QUEUE_FRAMES, entry, part * solver.queueFrames(port));
                figures.add(OfPort.OFFERED_FRAMES, entry, part * offered);
                figures.add(OfPort.LOST_FRAMES, entry, part * offered * solver.portLoss(port));
            }
        }
    }
}
