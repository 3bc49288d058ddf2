package flowgauge.hybrid.source;

import flowgauge.hybrid.queue.StreamPath;
import java.util.List;

/** The sender of one flow. Its rate is constant within a step. */
public sealed interface Source permits TcpSource, UdpSource {
    /** Sets the rates of its streams, and returns the time until its next event or until they need renewing. */
    double plan(double nowSeconds);

    void advance(double seconds);

    /** Acts on the events that are due, and returns how many. */
    int fire(double nowSeconds);

    /** Returns its present rate on the wire. */
    double sendingBps();

    /** Returns the paths of its data to one of its receivers. */
    List<StreamPath> pathsTo(int receiver);
}
