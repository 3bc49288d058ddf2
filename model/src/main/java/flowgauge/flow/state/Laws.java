package flowgauge.flow.state;

import flowgauge.flow.paths.Component;
import flowgauge.flow.range.Doubt;

/** What differs between the models: how TCP answers the network, and how long a queue can grow. */
public interface Laws {
    /** Returns the frames a second that one connection of a TCP flow sends; {@code marks} as in {@link Rates#marks}. */
    double tcpFrames(int flow, double rttSeconds, double dataLoss, double ackLoss, double marks);

    /** Sets {@link #tcpFrames} for the TCP flows of a range, under what they meet at present. */
    default void send(int first, int end, Rates rates, double[] frames) {
        for (int flow = first; flow < end; flow++) {
            if (rates.isTcp(flow)) {
                frames[flow] = tcpFrames(
                        flow, rates.rttSeconds(flow), rates.dataLoss(flow), rates.ackLoss(flow), rates.marks(flow));
            }
        }
    }

    /** Tells whether a TCP flow sends at a rate of its own, and not one window an RTT, even without a signal. */
    default boolean paces(int flow) {
        return false;
    }

    /**
     * Moves the terms that depend on the traffic, such as each server's {@link Curve}, toward the values
     * that the present traffic gives them. The solver holds them still during a step.
     *
     * @return how far the furthest term was from its value, relatively
     */
    double adapt(Component component, Pace pace);

    /** Works out the figures of a solved component that have no bearing on its rates. */
    default void settle(Component component) {}

    /** Tells whether the terms of {@link #adapt} are corrections, which may be held still if they do not settle. */
    default boolean mayHold() {
        return false;
    }

    /** Returns the mean number of frames that wait at a server beyond its standing queue. */
    default double passingFrames(int server) {
        return 0;
    }

    /** Returns what a flow's data waits beyond the standing queues. */
    default double extraDelaySeconds(int flow) {
        return 0;
    }

    /** Returns the part of a flow's data frames that are lost. */
    double loss(int flow);

    /** Returns the part of an ECN-capable flow's data frames that are marked. */
    default double marking(int flow) {
        return 0;
    }

    /** Returns the part of its ECN-capable frames that a server marks. */
    default double markedPart(int server) {
        return 0;
    }

    /** Names a mechanism of these laws that limits a TCP flow, or nothing. */
    default String limit(int flow) {
        return "";
    }

    /** Fills in the signs that a flow's throughput is off, if these laws know their own error. */
    default void doubt(int flow, Doubt doubt) {}

    /** Returns why a flow's figures deserve less trust than usual, or nothing. */
    String caveat(int flow);
}
