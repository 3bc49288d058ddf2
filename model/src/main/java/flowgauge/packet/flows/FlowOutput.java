package flowgauge.packet.flows;

import flowgauge.packet.events.Frame;
import flowgauge.packet.events.FramePath;
import flowgauge.routing.Route;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sends a flow's frames: numbers them, counts their bytes, and deals them over its paths. */
public final class FlowOutput {
    /** In place of a route's index: frames are dealt over all routes by their shares. */
    public static final int ANY_ROUTE = -1;

    private final FramePath[] paths;
    private final @Nullable FramePath onlyPath;
    private final double[] shares;
    private final double[] credits;
    private final FlowTally tally;
    private long serial;

    /** Makes an output with one path for each route. */
    public FlowOutput(List<FramePath> paths, List<Route> routes, FlowTally tally) {
        this.tally = tally;
        this.paths = paths.toArray(FramePath[]::new);
        this.onlyPath = paths.size() == 1 ? paths.get(0) : null;
        this.shares = routes.stream().mapToDouble(Route::share).toArray();
        this.credits = new double[shares.length];
    }

    public void sendData(Frame frame, int bytes, int route, long now) {
        frame.serial = serial++;
        tally.sent(bytes);
        send(frame, bytes, route, now);
    }

    public void send(Frame frame, int bytes, int route, long now) {
        frame.bytes = bytes;
        frame.sentAt = now;
        frame.send(onlyPath != null ? onlyPath : paths[route == ANY_ROUTE ? deal() : route], now);
    }

    /** Smooth weighted round robin: every path earns its share, and the richest pays for the frame. */
    private int deal() {
        int richest = 0;
        for (int i = 0; i < credits.length; i++) {
            credits[i] += shares[i];
            if (credits[i] > credits[richest]) {
                richest = i;
            }
        }
        credits[richest]--;
        return richest;
    }
}
