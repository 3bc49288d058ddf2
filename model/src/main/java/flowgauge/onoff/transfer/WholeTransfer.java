package flowgauge.onoff.transfer;

import flowgauge.onoff.SourceClass;
import flowgauge.onoff.TransferSizes;
import flowgauge.scenario.TcpSettings;
import flowgauge.units.Wire;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The mean time of a whole transfer, over the distribution of its size and over the place of its first loss. Time is
 * concave in size, so the time of the mean size would be too long.
 */
public final class WholeTransfer implements Opening {
    /** Sizes that are less likely than this join the last bin. */
    private static final double RARE = 1e-6;

    /** Past this many full windows, a bin spans several rounds. */
    private static final int SINGLE_ROUNDS = 4;

    private static final int LOSS_PLACES = 3;

    /** A loss among so many first or last segments is followed by too few others for a fast retransmit. */
    private static final int UNPROTECTED_SEGMENTS = 3;

    private final SourceClass sources;
    private final TcpSettings tcp;
    private final SlowStartRounds rounds;
    private final List<Bin> bins = new ArrayList<>();

    // Means over the sizes, without loss.
    private final double meanRounds;
    private final double delayedAckSeconds;
    private final double unprotectedSegments;
    private final double lastRoundSegments;
    private final double windowSpread;

    /** What the SYN, and a lone segment that is not full, save on the wire over full segments. */
    private final double shortFrameSeconds;

    public WholeTransfer(SourceClass sources) {
        this.sources = sources;
        tcp = sources.tcp;
        rounds = new SlowStartRounds(tcp);
        fillBins(sources.sizes);
        meanRounds = mean(Bin::rounds);
        delayedAckSeconds = TcpSettings.DELAYED_ACK_SECONDS * mean(bin -> rounds.delayedAmong(bin.rounds() - 1));
        unprotectedSegments = mean(bin -> Math.min(bin.segments(), 2 * UNPROTECTED_SEGMENTS));
        lastRoundSegments = mean(Bin::lastRound);
        double squares = mean(bin -> rounds.squares(bin.rounds() - 1) + bin.lastRound() * bin.lastRound());
        windowSpread = Math.max(0, squares * (meanRounds + 0.5) / Math.pow(sources.sizes.meanSegments(), 2) - 1);
        double unfilledBits = sources.sizes.meanSegments() * sources.frameBits() - sources.wireBits();
        double lone = 1 - sources.sizes.longerThan(1);
        shortFrameSeconds =
                sources.pathSecondsPerBit * (sources.frameBits() - 8 * Wire.ACK_BYTES + lone * unfilledBits);
    }

    /** Sorts the sizes by the round in which they end. */
    private void fillBins(TransferSizes sizes) {
        double first = 0;
        for (boolean more = true; more; ) {
            double last = first < rounds.growing() + SINGLE_ROUNDS ? first + 1 : 2 * first - rounds.growing();
            double from = rounds.sentBy(first);
            double to = rounds.sentBy(last);
            more = sizes.longerThan(to) > RARE;
            double longer = more ? sizes.longerThan(to) : 0;
            double probability = sizes.longerThan(from) - longer;
            if (probability > 0) {
                double beyond = more ? sizes.segmentsBeyond(to) + (to - from) * longer : 0;
                double segments = from + Math.max(1, (sizes.segmentsBeyond(from) - beyond) / probability);
                if (last == first + 1 || sizes.isConstant()) {
                    double round = rounds.of(segments);
                    bins.add(new Bin(probability, segments, round, segments - rounds.sentBy(round - 1)));
                } else {
                    double window = rounds.window(last);
                    bins.add(new Bin(
                            probability, segments, first + (segments - from - 0.5) / window + 0.5, (window + 1) / 2));
                }
            }
            first = last;
        }
    }

    @Override
    public double windowCapSegments() {
        return sources.sizes.meanSegments() / (meanRounds + 0.5);
    }

    @Override
    public Pace pace(Conditions path) {
        double rtt = path.rttSeconds();
        double p = path.loss();
        double dataRounds = meanRounds;
        if (p > 0) {
            double steadyWindow = path.longLivedBps() * rtt / sources.frameBits();
            dataRounds = mean(bin -> roundsWithLoss(bin, p, steadyWindow));
        }
        // The handshake takes one round trip, and the last round ends when its data arrives.
        double seconds = dataRounds * rtt + path.delaySeconds() - shortFrameSeconds;
        return new Pace(sources.wireBits(), seconds + delayedAckSeconds + timeoutSeconds(p, rtt));
    }

    /** Returns the wait for the timers that a short transfer needs and a long-lived connection does not. */
    private double timeoutSeconds(double p, double rttSeconds) {
        double firstAckLoss = sources.sizes.longerThan(tcp.initialWindow())
                * Math.pow(sources.ackLoss, Math.ceil((double) tcp.initialWindow() / tcp.ackEvery()));
        double timeouts = p * unprotectedSegments + firstAckLoss;
        return Timeouts.handshakeSeconds(tcp, p, sources.ackLoss)
                + timeouts * Timeouts.backoff(p) * Math.max(tcp.rtoSeconds() - rttSeconds, rttSeconds);
    }

    private double roundsWithLoss(Bin bin, double p, double steadyWindow) {
        double anyLoss = Timeouts.lossAmong(p, bin.segments());
        double sum = 0;
        for (int place = 0; place < LOSS_PLACES; place++) {
            double before = Math.log1p(-anyLoss * (place + 0.5) / LOSS_PLACES) / Math.log1p(-p);
            double window = Math.min(tcp.window(), tcp.initialWindow() + before / tcp.ackEvery());
            double halved = Math.max(1, window * tcp.variant().beta());
            // The loss shows a round later, when a whole window more has been sent. A last round is half full.
            double left = Math.max(0, bin.segments() - before - window);
            double taken =
                    rounds.of(before + 0.5) + 1 + avoidanceRounds(left, halved, steadyWindow) + Math.min(0.5, left);
            sum += Math.max(bin.rounds(), taken);
        }
        return (1 - anyLoss) * bin.rounds() + anyLoss * sum / LOSS_PLACES;
    }

    /**
     * Returns the rounds for so many segments while the window drifts to its long-lived mean. Additive increase and
     * halving are both linear in the window's square, which so relaxes exponentially in the segments sent.
     */
    private double avoidanceRounds(double segments, double startWindow, double steadyWindow) {
        double relaxation = tcp.ackEvery() * steadyWindow * steadyWindow / 2;
        double kept = Math.exp(-segments / relaxation);
        double endWindow = Math.sqrt(kept * startWindow * startWindow + (1 - kept) * steadyWindow * steadyWindow);
        return (segments + 2 * relaxation * Math.log((endWindow + steadyWindow) / (startWindow + steadyWindow)))
                / steadyWindow;
    }

    /** Returns the variance of the window from round to round, over the square of its mean. */
    public double windowSpread() {
        return windowSpread;
    }

    double meanRounds() {
        return meanRounds;
    }

    double lastRoundSegments() {
        return lastRoundSegments;
    }

    private double mean(ToDoubleFunction<Bin> figure) {
        double sum = 0;
        for (Bin bin : bins) {
            sum += bin.probability() * figure.applyAsDouble(bin);
        }
        return sum;
    }

    /** Sizes that end in about the same round, with their mean segments in all and in that round. */
    private record Bin(double probability, double segments, double rounds, double lastRound) {}
}
