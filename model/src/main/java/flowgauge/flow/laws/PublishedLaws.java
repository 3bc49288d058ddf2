package flowgauge.flow.laws;

import flowgauge.flow.aqm.QueueLaw;
import flowgauge.flow.paths.Component;
import flowgauge.flow.paths.Paths;
import flowgauge.flow.state.Laws;
import flowgauge.flow.state.Pace;
import flowgauge.flow.state.State;
import flowgauge.scenario.TcpSettings;
import java.util.Objects;

/**
 * The laws of Geyer, Schneele and Carle, "Practical Performance Evaluation of Ethernet Networks with Flow-Level Network
 * Modeling", ValueTools 2013.
 */
public final class PublishedLaws implements Laws {
    private final State state;
    private final Paths paths;

    public PublishedLaws(State state) {
        this.state = state;
        this.paths = state.paths;
    }

    @Override
    public double tcpFrames(int flow, double rttSeconds, double dataLoss, double ackLoss, double marks) {
        TcpSettings tcp = Objects.requireNonNull(paths.tcp[flow]);
        // Equation 7.
        double seconds = rttSeconds / state.senders.window(flow);
        if (dataLoss > 0) {
            seconds = Math.max(seconds, pftkSecondsPerSegment(tcp, rttSeconds, dataLoss));
        }
        if (ackLoss > 0) {
            // Equations 10 and 11: the same formula bounds the ACKs' bit rate.
            double epsilon = Paths.ACK_BITS / (paths.frameBits[flow] * tcp.ackEvery());
            seconds = Math.max(seconds, epsilon * pftkSecondsPerSegment(tcp, rttSeconds, ackLoss));
        }
        return 1 / seconds;
    }

    /** The denominator of equation 8. */
    private static double pftkSecondsPerSegment(TcpSettings tcp, double rttSeconds, double p) {
        double root = Math.sqrt(2 * tcp.ackEvery() * p / 3);
        // 3 sqrt(3bp/8) is 9/4 of sqrt(2bp/3).
        return rttSeconds * root + tcp.rtoSeconds() * Math.min(1, 2.25 * root) * p * (1 + 32 * p * p);
    }

    /** Equation 14: a queue that drops is full. A limit in frames is taken as so many of its largest frames. */
    @Override
    public double adapt(Component component, Pace pace) {
        double moved = 0;
        for (int server : component.servers) {
            double frameBits = paths.largestFrameBits[server];
            if (frameBits > 0) {
                double capacity = state.shares.capacityBps(server);
                QueueLaw.Ramp ramp =
                        state.queues.law(server).ramp(state.servers.frames(server, frameBits), frameBits / capacity);
                moved = Math.max(moved, state.queues.dropping.move(server, ramp, frameBits, capacity, pace));
            }
        }
        return moved;
    }

    @Override
    public double loss(int flow) {
        return state.rates.dataLoss(flow);
    }

    @Override
    public String caveat(int flow) {
        return "";
    }
}
