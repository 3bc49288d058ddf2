package flowgauge.packet;

import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.packet.events.Ticks;
import flowgauge.packet.flows.Transport;
import flowgauge.routing.Network;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.TcpSettings;

/**
 * The simulator around a real TCP stack, on a clock that its user advances. It has the ports, UDP, the times and sizes
 * of transfers, and all measuring. Times are {@link Ticks} from the start of the run. One thread must make all calls.
 *
 * @param <P> the stack's handle of a packet, which is only handed back
 */
public final class Emulation<P> {
    private final Simulation simulation;

    /** A real TCP. */
    public interface Stack<P> {
        /** Opens a connection that is to carry a payload, which may be {@link Transport#ENDLESS}. */
        Connection<P> open(Conduit<P> conduit, RoutedFlow row, TcpSettings settings, long payloadBytes, long now);
    }

    /** Both ends of a real connection. */
    public interface Connection<P> {
        /** Takes a packet that has reached either end. If it was marked, the stack must set CE in it. */
        void receive(P packet, boolean marked, long now);

        /** Returns cwnd in segments, for the trace of a long-lived flow. */
        double cwnd(long now);
    }

    /** One connection's way through the network. Calls act at the emulation's present time. Sizes are on the wire. */
    public interface Conduit<P> {
        /** Sends a packet. Only those that carry data count towards the flow's loss, delay and marking. */
        void send(P packet, int bytes, boolean toReceiver, boolean carriesData, boolean ecnCapable);

        /** Counts new data that has arrived in order. */
        void delivered(long bytes);

        /** Counts the segments that an ACK answered, with their mean RTT. */
        void answered(long segments, long meanRttTicks);

        /** Tells that the last byte of the payload has arrived. */
        void finished();
    }

    public Emulation(Network network, Run run, Stack<P> stack) {
        simulation = new Simulation(
                network,
                run,
                (loop, fabric, row, tally, hash) -> new EmulatedTransport<>(stack, loop, fabric, row, tally, hash));
    }

    /** Returns when {@link #advanceTo} next has something to do. */
    public long nextEventAt() {
        return simulation.loop.nextEventTime();
    }

    /** Runs the events up to and at a time, and moves the clock there. Tells whether the run goes on. */
    public boolean advanceTo(long time) {
        return simulation.loop.runUntil(time);
    }

    /** Returns the figures of all flows and ports, and the trace. The run must have ended. */
    public Result.Builder result() {
        return simulation.result();
    }
}
