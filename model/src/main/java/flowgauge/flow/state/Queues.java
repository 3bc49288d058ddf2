package flowgauge.flow.state;

import flowgauge.flow.aqm.QueueLaw;
import flowgauge.flow.paths.Servers;

/**
 * The unknowns: the wait and the drop of each server.
 *
 * <p>Each server lies on a curve with one degree of freedom. First its wait grows from zero, without loss. From {@link
 * #onsetSeconds} on its loss grows, and under AQM the wait goes on growing with it, up to {@link #fullSeconds}. At the
 * fixed point a server is either at the start of its curve with rate to spare, or exactly full.
 */
public final class Queues {
    /** The wait at which an unlimited queue counts as growing for ever; its excess then counts as lost. */
    public static final double ENDLESS_SECONDS = 1e6;

    public static final double MOST_DROP = 50;

    private final QueueLaw[] laws;
    private final double[] waitSeconds;
    private final double[] drop;
    private final double[] onsetSeconds;
    private final double[] fullSeconds;
    private final double[] fullDrop;
    private final UnderRelaxation relaxation;

    Queues(Servers servers) {
        int count = servers.count;
        laws = new QueueLaw[count];
        for (int server = 0; server < count; server++) {
            laws[server] = QueueLaw.of(servers.fifo[server].aqm(), servers.profiles[servers.port[server]]);
        }
        waitSeconds = new double[count];
        drop = new double[count];
        onsetSeconds = new double[count];
        fullSeconds = State.filled(count, ENDLESS_SECONDS);
        fullDrop = new double[count];
        relaxation = new UnderRelaxation(count);
    }

    public QueueLaw law(int server) {
        return laws[server];
    }

    public double waitSeconds(int server) {
        return waitSeconds[server];
    }

    /** Returns minus the logarithm of the part that it admits, which adds up along a path. */
    public double drop(int server) {
        return drop[server];
    }

    public double onsetSeconds(int server) {
        return onsetSeconds[server];
    }

    public double fullSeconds(int server) {
        return fullSeconds[server];
    }

    /** Returns the drop at which the wait reaches {@link #fullSeconds}. */
    public double fullDrop(int server) {
        return fullDrop[server];
    }

    public boolean isCongested(int server) {
        return waitSeconds[server] > 0 || drop[server] > 0;
    }

    /** Puts a server on the part of its curve that has no loss. */
    public void setWait(int server, double seconds) {
        waitSeconds[server] = seconds;
        drop[server] = 0;
    }

    /** Puts a server on the part of its curve that has loss. */
    public void setDrop(int server, double value) {
        drop[server] = value;
        waitSeconds[server] =
                value >= fullDrop[server] ? fullSeconds[server] : onsetSeconds[server] + value * rampSlope(server);
    }

    /** Returns the seconds of wait that AQM adds for each unit of drop. */
    public double rampSlope(int server) {
        return (fullSeconds[server] - onsetSeconds[server]) / fullDrop[server];
    }

    /**
     * Moves a server's curve toward a ramp of frames of a size, drained at a rate.
     *
     * @return how far off the curve was, relatively, if the server's wait depends on it
     */
    double moveCurve(int server, QueueLaw.Ramp ramp, double frameBits, double capacityBps, Pace pace) {
        double target = Math.min(ENDLESS_SECONDS, ramp.fullFrames() * frameBits / capacityBps);
        double old = fullSeconds[server];
        boolean binds = drop[server] > 0 || waitSeconds[server] > target * ramp.onsetFrames() / ramp.fullFrames();
        fullSeconds[server] = binds ? old * Math.exp(relaxation.of(server, Math.log(target / old), pace)) : target;
        onsetSeconds[server] = fullSeconds[server] * ramp.onsetFrames() / ramp.fullFrames();
        fullDrop[server] = ramp.fullDrop();
        if (drop[server] > 0) {
            setDrop(server, drop[server]);
        } else {
            setWait(server, Math.min(waitSeconds[server], onsetSeconds[server]));
        }
        return binds ? Math.abs(target - old) / Math.max(target, old) : 0;
    }

    /** Stretches a server's curve so that it ends at a wait. The server must then be put on it again. */
    public void stretchCurve(int server, double seconds) {
        double onsetPart = onsetSeconds[server] / fullSeconds[server];
        fullSeconds[server] = Math.min(ENDLESS_SECONDS, seconds);
        onsetSeconds[server] = (Double.isNaN(onsetPart) ? 1 : onsetPart) * fullSeconds[server];
    }
}
