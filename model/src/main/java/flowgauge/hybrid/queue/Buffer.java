package flowgauge.hybrid.queue;

import flowgauge.scenario.LinkSettings;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Red;
import flowgauge.units.Wire;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** One FIFO of a port, as a fluid that is empty, filling or full. Its rates are constant within a step. */
public final class Buffer implements QueueNode {
    /** Rates that differ by less than this part are equal. */
    private static final double ROUNDING = 1e-9;

    /** The most that its wait changes in a step, as a part of the time in which its senders react. */
    private static final double WAIT_STEP = 0.05;

    /** The same for a leap over a steady state. */
    private static final double LEAP_WAIT_STEP = 5e-4;

    /** The relative difference of arrivals and service below which a queue is steady. */
    private static final double SETTLED_DRIFT = 1e-5;

    /** The ripple that a second connection brings, fitted to packet simulations. */
    private static final double RIPPLE_FRAMES = 2;

    /** The most ripple, as a part of the limit. */
    private static final double MOST_RIPPLE = 0.2;

    /** The part of the frames that the link does not lose. */
    final double survival;

    /** The mean wait for a frame of another queue of its port to end, as none is interrupted. */
    public double blockingSeconds;

    private final Queue.Fifo settings;
    private final double lineBps;
    private final double capacity;
    private final @Nullable RedAverage red;
    private final Drops drops;
    private Hop[] hops = {};
    private double largestFrameBits;
    private int tcpStreams;

    /** The content at which it overflows: bits under a limit in bytes, or else frames. */
    private double limit;

    private double queuedFrames;
    private double queuedBits;
    private double arrivingFrames;
    private double arrivingBps;
    private double stiffness;
    private double trendBps;
    private double serviceBps;
    private double formerServiceBps;
    private double passedByRed = 1;
    private double admitted = 1;
    private double frameSlope;
    private double bitSlope;
    private boolean passing = true;
    private boolean brimming;
    private double blockingChangeSeconds;

    Buffer(Queue.Fifo settings, LinkSettings link, RandomGenerator random) {
        this.settings = settings;
        this.lineBps = link.rateBps();
        this.survival = 1 - link.loss();
        this.capacity = settings.limit().isUnlimited()
                ? Double.POSITIVE_INFINITY
                : settings.limit().amount() * (settings.limit().inBytes() ? 8.0 : 1.0);
        this.red = switch (settings.aqm().kind()) {
            case DROP_TAIL -> null;
            case RED -> new RedAverage((Red) settings.aqm());
            case STEP_MARKING, CODEL, FQ_CODEL ->
                throw new IllegalArgumentException("hybrid does not declare " + settings.aqm());
        };
        this.drops = new Drops(random);
        this.serviceBps = Math.min(lineBps, settings.shapeBps());
    }

    public void add(Hop hop) {
        hops = Arrays.copyOf(hops, hops.length + 1);
        hops[hops.length - 1] = hop;
        tcpStreams += hop.stream.sender == null ? 0 : 1;
        largestFrameBits = Math.max(largestFrameBits, hop.stream.frameBits);
    }

    @Override
    public double weight() {
        return settings.weight();
    }

    @Override
    public double demandBps() {
        double frames = 0;
        double bps = 0;
        double stiffest = 0;
        double trend = 0;
        double probing = 0;
        for (Hop hop : hops) {
            hop.pull();
            FluidStream stream = hop.stream;
            frames += hop.arriving;
            probing += stream.probing;
            bps += hop.arriving * stream.frameBits;
            trend += hop.arriving * stream.frameBits * stream.trend;
            if (stream.stiffness > stiffest) {
                stiffest = stream.stiffness;
            }
        }
        arrivingFrames = frames;
        arrivingBps = bps;
        stiffness = stiffest;
        trendBps = trend;
        limit = probing > 0 ? capacity - ripple(probing) : capacity;
        passedByRed = red == null ? 1 : 1 - red.dropFraction();
        return queuedBits > 0 ? settings.shapeBps() : Math.min(settings.shapeBps(), bps * passedByRed);
    }

    /** Returns how far the real queue's peaks stand above the fluid, as the uneven sending of connections adds up. */
    private double ripple(double connections) {
        // Even alone, a window sends a new segment at once, half a frame ahead of the fluid.
        double frames = Math.min(1, connections) / 2 + RIPPLE_FRAMES * Math.sqrt(Math.max(0, connections - 1));
        return Math.min(MOST_RIPPLE * capacity, frames * oneFrame());
    }

    private double oneFrame() {
        return settings.limit().inBytes() ? largestFrameBits : 1;
    }

    @Override
    public void serve(double offeredBps, double plannedSeconds) {
        serviceBps = Math.min(offeredBps, settings.shapeBps());
        admitted = passedByRed;
        passing = queuedBits == 0 && arrivingBps * admitted <= serviceBps * (1 + ROUNDING);
        if (passing) {
            frameSlope = 0;
            bitSlope = 0;
            for (Hop hop : hops) {
                hop.leaving = hop.arriving * admitted;
            }
        } else {
            if (isFull() && arrivingFrames > 0) {
                admitted = Math.min(admitted, admittedWhenFull(plannedSeconds));
            }
            drain(plannedSeconds);
        }
        drops.assign(hops, 1 - passedByRed, passedByRed - admitted);
    }

    /** Returns the part of the arrivals that replaces exactly what leaves. */
    private double admittedWhenFull(double seconds) {
        if (settings.limit().inBytes()) {
            return serviceBps / arrivingBps;
        }
        // As many frames enter as leave, and the mix that leaves depends on what enters: a quadratic.
        double a = arrivingFrames * arrivingBps * seconds;
        double b = arrivingFrames * (queuedBits - serviceBps * seconds);
        double c = serviceBps * queuedFrames;
        double root = Math.sqrt(b * b + 4 * a * c);
        return b > 0 ? 2 * c / (b + root) : (root - b) / (2 * a);
    }

    /** Serves each stream by its share of what waits or arrives within the step, which is stable for any step. */
    private void drain(double plannedSeconds) {
        bitSlope = arrivingBps * admitted - serviceBps;
        double seconds = bitSlope < 0 ? Math.min(plannedSeconds, queuedBits / -bitSlope) : plannedSeconds;
        double entering = admitted * seconds;
        double turnover = serviceBps / (queuedBits + arrivingBps * entering);
        for (Hop hop : hops) {
            hop.leaving = turnover * (hop.queued + hop.arriving * entering);
        }
        frameSlope = arrivingFrames * admitted - turnover * (queuedFrames + arrivingFrames * entering);
    }

    private double content() {
        return settings.limit().inBytes() ? queuedBits : queuedFrames;
    }

    /** Tells whether it has been full and has not made room for another frame since. */
    public boolean isBrimming() {
        return brimming;
    }

    private boolean isFull() {
        return content() >= limit * (1 - 1e-7);
    }

    /** Returns the time until it empties, fills or drops a frame, or until its rates need renewing. */
    public double horizonSeconds() {
        double seconds = drops.horizonSeconds();
        if (red != null) {
            seconds = Math.min(seconds, red.horizonSeconds(queuedFrames, frameSlope, redSamplesPerSecond()));
        }
        if (passing) {
            return trendBps > 0
                    ? Math.min(seconds, Math.max((serviceBps - arrivingBps) / trendBps, 0.25 / stiffness))
                    : seconds;
        }
        if (bitSlope < 0) {
            seconds = Math.min(seconds, queuedBits / -bitSlope);
        }
        double slope = settings.limit().inBytes() ? bitSlope : frameSlope;
        if (slope > 0 && !isFull()) {
            seconds = Math.min(seconds, (limit - content()) / slope);
        }
        return seconds;
    }

    /** Returns the longest step that keeps the error small while nothing discrete happens. */
    public double smoothSeconds() {
        double settling = blockingChangeSeconds * stiffness > LEAP_WAIT_STEP ? 1 / stiffness : Double.POSITIVE_INFINITY;
        return passing ? settling : Math.min(settling, backloggedSmoothSeconds());
    }

    private double backloggedSmoothSeconds() {
        double fastestBps = Math.max(serviceBps, formerServiceBps);
        if (queuedBits > 0 && Math.abs(serviceBps - formerServiceBps) > WAIT_STEP * fastestBps) {
            // Senders have reckoned with a wait that no longer holds.
            return Math.max(WAIT_STEP * queuedBits, 8.0 * Wire.ACK_BYTES) / fastestBps;
        }
        double drift = bitSlope == 0 ? 0 : Math.abs(bitSlope) / Math.max(serviceBps, arrivingBps);
        // Steps beyond one reaction time are unstable, so they are taken only once everything has settled.
        double reactions =
                drift < SETTLED_DRIFT && trendBps == 0 ? LEAP_WAIT_STEP / drift : Math.min(1, WAIT_STEP / drift);
        return Math.min(reactions / stiffness, mixingSeconds());
    }

    /** Returns the time in which a tenth of its content passes from some streams to others. */
    private double mixingSeconds() {
        double shiftBps = 0;
        double dilution = queuedBits > 0 ? bitSlope / queuedBits : 0;
        for (Hop hop : hops) {
            shiftBps += Math.abs(hop.arriving * admitted - hop.leaving - dilution * hop.queued) * hop.stream.frameBits;
        }
        return queuedBits > 0 ? Math.max(0.2 * queuedBits, 8.0 * Wire.FULL_FRAME_BYTES) / shiftBps : 1e9;
    }

    public void advance(double seconds) {
        formerServiceBps = serviceBps;
        double before = queuedFrames;
        double redSamples = red == null ? 0 : redSamplesPerSecond();
        if (passing && admitted == 1) {
            for (Hop hop : hops) {
                hop.pass(seconds);
            }
        } else {
            advanceContent(seconds);
        }
        if (red != null) {
            red.advance(seconds, before, queuedFrames, redSamples);
        }
        drops.advance(seconds);
        brimming = isFull() || (brimming && queuedBits > 0 && content() > limit - oneFrame());
    }

    private void advanceContent(double seconds) {
        boolean empties = passing || queuedBits + bitSlope * seconds <= (bitSlope < 0 ? ROUNDING * queuedBits : 0);
        queuedFrames = 0;
        queuedBits = 0;
        for (Hop hop : hops) {
            hop.advance(seconds, admitted);
            if (empties || hop.queued < 1e-30) {
                hop.queued = 0;
            }
            queuedFrames += hop.queued;
            queuedBits += hop.queued * hop.stream.frameBits;
        }
    }

    /** RED samples the queue at each arrival, and while the link idles as if full frames had been sent. */
    private double redSamplesPerSecond() {
        double idleBps = passing ? Math.max(0, serviceBps - arrivingBps * admitted) : 0;
        return arrivingFrames + idleBps / (8.0 * Wire.FULL_FRAME_BYTES);
    }

    /** Hands out the drops that are due, and returns how many. */
    public int fire(double nowSeconds) {
        return drops.fire(hops, nowSeconds);
    }

    /** Drops an arriving frame whose place a window's new segment has taken. */
    public void displace(double nowSeconds) {
        drops.dropOne(hops, nowSeconds, false);
    }

    /** Returns the wait of a frame that arrives now, if the present service rate lasts. */
    public double waitSeconds() {
        return queuedBits == 0 ? 0 : queuedBits / Math.max(serviceBps, ROUNDING * lineBps);
    }

    /** Returns the wait to set a timer by, which does not expect a starved queue to stay so. */
    double expectedWaitSeconds() {
        return blockingSeconds + queuedBits / (serviceBps > ROUNDING * lineBps ? serviceBps : lineBps);
    }

    /** Returns the mean rest of the frame that it is sending, counted as zero while it sends none. */
    double residualSeconds() {
        double squares = 0;
        for (Hop hop : hops) {
            squares += hop.leaving * hop.stream.frameBits * hop.stream.frameBits;
        }
        return squares / (2 * lineBps * lineBps);
    }

    /** Takes the other queues' residual. A run of its frames begins only while it is not sending itself. */
    void blockedBy(double residualSeconds) {
        double sendingBps = passing ? arrivingBps * admitted : serviceBps;
        double seconds = Math.max(0, residualSeconds) / Math.max(1e-6, 1 - sendingBps / lineBps);
        blockingChangeSeconds = Math.abs(seconds - blockingSeconds);
        blockingSeconds = seconds;
    }

    /** Tells whether a run of frames could overflow it on meeting that of another TCP flow. */
    public boolean isShortFor(double frames) {
        return tcpStreams > 1 && frames * oneFrame() > capacity;
    }

    public boolean isBacklogged() {
        return queuedBits > 0;
    }

    /** Returns the part of the arrivals that reaches the far end of the link. */
    public double deliveredFraction() {
        return admitted * survival;
    }

    public double framesAfter(double seconds) {
        return Math.max(0, queuedFrames + frameSlope * seconds);
    }

    public Drops drops() {
        return drops;
    }
}
