package flowgauge.onoff.averaging;

import flowgauge.onoff.Group;
import flowgauge.onoff.SourceClass;

/**
 * What a group does in one combination of active sources, or on average over many. Every figure is a rate or a count,
 * never a ratio, so that the law of total probability is a weighted sum. Senders are numbered classes first, then the
 * flows that are not ON/OFF.
 */
public final class Figures {
    /** Figures of a class of sources. */
    public enum OfClass {
        /** The sources in the opening phase. */
        OPENING,
        /** The openings that end each second. */
        ENDS,
        OPENING_BPS,
        /** The sources that an {@code Overshoot} holds up, which are not among the opening ones. */
        STALLED,
        /** The sources in congestion avoidance, which only the published three-state model tells apart. */
        STEADY,
        STEADY_BPS
    }

    /** Figures of any sender, as the solver has them. */
    public enum OfSender {
        DELIVERED_BPS,
        SENT_BPS,
        /** The delivered rate times the round trip. */
        RTT_BITS,
        /** The delivered rate times the one-way delay. */
        DELAY_BITS,
        /** The delivered rate that is marked, or NaN if it is not ECN-capable. */
        MARKED_BPS
    }

    /** Figures of an entry of {@link Group#ports}. */
    public enum OfPort {
        UTILISATION,
        QUEUE_FRAMES,
        OFFERED_FRAMES,
        LOST_FRAMES
    }

    /** Stands in for the length of a transfer that never ends, so that rates stay positive. */
    static final double ENDLESS_SECONDS = 1e15;

    private static final int PER_CLASS = OfClass.values().length;
    private static final int PER_SENDER = OfSender.values().length;
    private static final int PER_PORT = OfPort.values().length;

    private final Group group;
    private final int firstSender;
    private final int firstPort;
    private final double[] values;
    private double weight;

    /** Makes an empty sum. */
    Figures(Group group) {
        this.group = group;
        firstSender = PER_CLASS * group.classes.size();
        firstPort = firstSender + PER_SENDER * (group.classes.size() + group.steadyFlows.length);
        values = new double[firstPort + PER_PORT * group.ports.size()];
    }

    /** Makes the figures of one combination, to be filled in. */
    static Figures single(Group group) {
        Figures figures = new Figures(group);
        figures.weight = 1;
        return figures;
    }

    int length() {
        return values.length;
    }

    double weight() {
        return weight;
    }

    public double get(OfClass figure, int index) {
        return values[PER_CLASS * index + figure.ordinal()] / weight;
    }

    public double get(OfSender figure, int index) {
        return values[firstSender + PER_SENDER * index + figure.ordinal()] / weight;
    }

    public double get(OfPort figure, int index) {
        return values[firstPort + PER_PORT * index + figure.ordinal()] / weight;
    }

    public void add(OfClass figure, int index, double value) {
        values[PER_CLASS * index + figure.ordinal()] += value;
    }

    public void add(OfSender figure, int index, double value) {
        values[firstSender + PER_SENDER * index + figure.ordinal()] += value;
    }

    public void add(OfPort figure, int index, double value) {
        values[firstPort + PER_PORT * index + figure.ordinal()] += value;
    }

    public void add(Figures other, double times) {
        add(other, times, values.length);
    }

    private void add(Figures other, double times, int length) {
        for (int i = 0; i < length; i++) {
            values[i] += times * other.values[i];
        }
        weight += times * other.weight;
    }

    /** Adds only what {@link #cycle} needs. */
    void addClasses(Figures other, double times) {
        add(other, times, firstSender);
    }

    /** Returns the mean length of each of a class's states: the paper's equations 10 to 12 and 16 to 18. */
    public Cycle cycle(int index) {
        SourceClass sources = group.classes.get(index);
        double ends = get(OfClass.ENDS, index);
        double restBits = sources.wireBits() - get(OfClass.OPENING_BPS, index) / ends;
        double steadySeconds = restBits > 1e-9 * sources.wireBits()
                ? restBits * get(OfClass.STEADY, index) / get(OfClass.STEADY_BPS, index)
                : 0;
        return new Cycle(
                sources.idleSeconds,
                get(OfClass.OPENING, index) / ends,
                steadySeconds,
                get(OfClass.STALLED, index) / ends);
    }
}
