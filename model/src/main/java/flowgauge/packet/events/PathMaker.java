package flowgauge.packet.events;

import flowgauge.routing.Route;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Turns a list of ports into the hops that a frame crosses. */
public interface PathMaker {
    /**
     * Returns the path over some ports to a last hop.
     *
     * @param inPort the port by which frames reach the first of them, or -1 at the sender
     */
    FramePath path(int inPort, int[] ports, int trafficClass, Hop end, Consumer<Frame> onLoss);

    /** Returns the path of a route's data. */
    default FramePath forward(Route route, int trafficClass, Hop end, Consumer<Frame> onLoss) {
        return path(-1, IntStream.range(0, route.hops()).map(route::port).toArray(), trafficClass, end, onLoss);
    }

    /** Returns the path of a route's ACKs. */
    default FramePath reverse(Route route, int trafficClass, Hop end, Consumer<Frame> onLoss) {
        return path(-1, IntStream.range(0, route.hops()).map(route::ackPort).toArray(), trafficClass, end, onLoss);
    }
}
