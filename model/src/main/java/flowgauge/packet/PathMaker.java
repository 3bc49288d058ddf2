package flowgauge.packet;

import java.util.function.Consumer;

/** Turns a list of ports into the hops that a frame crosses. */
interface PathMaker {
    /**
     * Returns the path over some ports to a last hop.
     *
     * @param inPort the port by which frames reach the first of them, or -1 at the sender
     */
    FramePath path(int inPort, int[] ports, int trafficClass, Hop end, Consumer<Frame> onLoss);
}
