package flowgauge.onoff;

import flowgauge.engine.Result;

/**
 * A flow-level solver of long-lived flows, which the ON/OFF model solves for one combination of active sources after
 * another. Flows are numbered as in the list that it was made for, and ports as in the network.
 */
public interface Sharing {
    /** Sets how many connections a flow stands for, which need not be a whole number. */
    void setConnections(int flow, double count);

    /** Caps the window of each of a TCP flow's connections. Infinity lifts the cap. */
    void setWindowCap(int flow, double segments);

    /** Finds the steady state that the other methods then describe. */
    Result.Convergence solve();

    /** Returns what one connection delivers, even of a flow that has none. */
    double throughputBps(int flow);

    /** Returns what one TCP connection would deliver at the same round trip and loss without its window cap. */
    double uncappedThroughputBps(int flow);

    /** Returns a TCP flow's round trip, or NaN for UDP. */
    double rttSeconds(int flow);

    /** Returns a TCP flow's round trip through empty queues. */
    double baseRttSeconds(int flow);

    double delaySeconds(int flow);

    double loss(int flow);

    /** Returns the part of an ECN-capable flow's data frames that are marked, or NaN for another flow. */
    double marking(int flow);

    String explanation(int flow);

    String caveat(int flow);

    double utilisation(int port);

    double queueFrames(int port);

    double portLoss(int port);

    double offeredFramesPerSecond(int port);
}
