package flowgauge.packet.flows;

import flowgauge.packet.events.EventLoop;
import flowgauge.packet.events.PathMaker;
import flowgauge.routing.RoutedFlow;
import java.util.function.LongConsumer;

/** The TCP that carries one flow: the simulator's own, or a real stack. */
public interface Transport {
    /** The size of a long-lived connection's payload. */
    long ENDLESS = Long.MAX_VALUE;

    /**
     * Returns a connection that has yet to be opened.
     *
     * @param route the index of the route that it keeps to, or {@link FlowOutput#ANY_ROUTE}
     * @param onArrival is given the time at which the last byte arrives
     */
    Connection connection(long payloadBytes, int route, LongConsumer onArrival);

    /** One connection. */
    interface Connection {
        /** Sends the SYN. */
        void open(long now);

        /** Returns cwnd in segments, or 0 while the connection is not running. */
        double cwnd(long now);
    }

    /** Makes the transport of each TCP flow. */
    interface Factory {
        /** Returns a transport whose connections have the flow hashes from a first one on. */
        Transport of(EventLoop loop, PathMaker fabric, RoutedFlow row, FlowTally tally, int firstHash);
    }
}
