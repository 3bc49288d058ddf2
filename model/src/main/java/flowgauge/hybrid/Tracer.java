package flowgauge.hybrid;

import flowgauge.engine.Trace;
import flowgauge.engine.Trace.Series;
import flowgauge.hybrid.queue.Buffer;
import flowgauge.hybrid.queue.Fabric;
import flowgauge.hybrid.source.TcpSource;
import flowgauge.routing.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;

/** Samples a run between its steps, so that asking for a trace changes no result. */
final class Tracer {
    private final Trace trace;
    private final List<Row> rows;
    private final List<DoubleConsumer> probes = new ArrayList<>();
    private final double[] sentBits;
    private int sample;

    Tracer(Trace trace, Network network, Fabric fabric, List<Row> rows) {
        this.trace = trace;
        this.rows = rows;
        this.sentBits = new double[rows.size()];
        for (int i = 0; i < rows.size(); i++) {
            int row = i;
            probe(Series.RATE, row, seconds -> takeRateBps(row, seconds));
            if (rows.get(row).source() instanceof TcpSource tcp) {
                probe(
                        Series.RTT,
                        row,
                        seconds -> tcp.openConnections() > 0 ? tcp.tcpPath().expectedRoundTripSeconds() : 0);
                if (tcp.transfers() == null) {
                    probe(Series.WINDOW, row, tcp::windowAfter);
                }
            }
        }
        for (int port = 0; port < network.ports().size(); port++) {
            List<Buffer> buffers = fabric.buffersAt(port);
            if (!buffers.isEmpty()) {
                probe(Series.QUEUE, port, seconds -> framesAfter(buffers, seconds));
            }
        }
    }

    /** Adds a series, whose value is a function of the time into the present step. */
    private void probe(Series kind, int index, DoubleUnaryOperator after) {
        float[] values = trace.values(kind, index);
        probes.add(seconds -> values[sample] = (float) after.applyAsDouble(seconds));
    }

    private static double framesAfter(List<Buffer> buffers, double seconds) {
        double frames = 0;
        for (Buffer buffer : buffers) {
            frames += buffer.framesAfter(seconds);
        }
        return frames;
    }

    private double takeRateBps(int row, double seconds) {
        double inStep = rows.get(row).source().sendingBps() * seconds;
        double bits = sentBits[row] + inStep;
        sentBits[row] = -inStep;
        return Math.max(0, bits) / trace.stepSeconds();
    }

    /** Takes the samples that fall into a step which is about to be made. */
    void cover(double fromSeconds, double toSeconds) {
        for (; sample < trace.samples() && trace.timeSeconds(sample) <= toSeconds * (1 + 1e-9); sample++) {
            for (DoubleConsumer probe : probes) {
                probe.accept(trace.timeSeconds(sample) - fromSeconds);
            }
        }
        for (int row = 0; row < sentBits.length; row++) {
            sentBits[row] += rows.get(row).source().sendingBps() * (toSeconds - fromSeconds);
        }
    }

    Trace trace() {
        return trace;
    }
}
