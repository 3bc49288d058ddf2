package flowgauge.flow.state;

import flowgauge.flow.paths.Component;

/** What differs between the models: how TCP answers the network, and how long a queue can grow. */
public interface Laws {
    /** Returns the frames a second that one connection of a TCP flow sends. */
    double tcpFrames(int flow, double rttSeconds, double dataLoss, double ackLoss);

    /**
     * Moves the terms that depend on the traffic, such as each server's {@link State#setCurve curve}, toward the values
     * that the present traffic gives them. The solver holds them still during a step.
     *
     * @return how far the furthest term was from its value, relatively
     */
    double adapt(Component component, Pace pace);

    /** Tells whether the terms of {@link #adapt} are corrections, which may be held still if they do not settle. */
    default boolean mayHold() {
        return false;
    }

    /** Returns the mean number of frames that wait at a server beyond its standing queue. */
    default double passingFrames(int server) {
        return 0;
    }

    /** Returns why a flow's figures deserve less trust than usual, or nothing. */
    String caveat(int flow);
}
