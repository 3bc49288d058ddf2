package flowgauge.flow.state;

import flowgauge.flow.paths.Paths;
import flowgauge.scenario.TcpSettings;

/** The settings that may change from one solve to the next, by flow. */
public final class Senders {
    private final double[] connections;
    private final double[] window;

    Senders(Paths paths) {
        connections = State.filled(paths.flowCount, 1);
        window = new double[paths.flowCount];
        for (int flow = 0; flow < window.length; flow++) {
            TcpSettings tcp = paths.tcp[flow];
            window[flow] = tcp == null ? 0 : tcp.window();
        }
    }

    /** Returns how many identical connections or UDP sources a flow stands for. */
    public double connections(int flow) {
        return connections[flow];
    }

    /** Returns the cap on each connection's cwnd, in segments. */
    public double window(int flow) {
        return window[flow];
    }

    public void setConnections(int flow, double count) {
        connections[flow] = count;
    }

    public void setWindow(int flow, double segments) {
        window[flow] = segments;
    }
}
