package flowgauge.flow.state;

import flowgauge.flow.aqm.QueueLaw;

/**
 * A curve of one degree of freedom for each server, and its place on it. First its wait grows from zero. From {@link
 * #onsetSeconds} on its signal of congestion grows, and under AQM the wait goes on growing with it, up to {@link
 * #fullSeconds}.
 */
public final class Curve {
    /** The wait at which an unlimited queue counts as growing for ever; its excess then counts as lost. */
    public static final double ENDLESS_SECONDS = 1e6;

    /** The signal at which the curve ends. */
    public final double mostSignal;

    private final double[] waitSeconds;
    private final double[] signal;
    private final double[] onsetSeconds;
    private final double[] fullSeconds;
    private final double[] fullSignal;
    private final UnderRelaxation relaxation;

    Curve(int servers, double mostSignal) {
        this.mostSignal = mostSignal;
        waitSeconds = new double[servers];
        signal = new double[servers];
        onsetSeconds = new double[servers];
        fullSeconds = State.filled(servers, ENDLESS_SECONDS);
        fullSignal = new double[servers];
        relaxation = new UnderRelaxation(servers);
    }

    public double waitSeconds(int server) {
        return waitSeconds[server];
    }

    /** Returns minus the logarithm of the part that it neither drops nor marks, which adds up along a path. */
    public double signal(int server) {
        return signal[server];
    }

    public double onsetSeconds(int server) {
        return onsetSeconds[server];
    }

    public double fullSeconds(int server) {
        return fullSeconds[server];
    }

    /** Returns the signal at which the wait reaches {@link #fullSeconds}. */
    public double fullSignal(int server) {
        return fullSignal[server];
    }

    boolean hasBegun(int server) {
        return waitSeconds[server] > 0 || signal[server] > 0;
    }

    /** Puts a server on the part that has no signal. */
    public void setWait(int server, double seconds) {
        waitSeconds[server] = seconds;
        signal[server] = 0;
    }

    /** Puts a server on the part that has one. */
    public void setSignal(int server, double value) {
        signal[server] = value;
        waitSeconds[server] =
                value >= fullSignal[server] ? fullSeconds[server] : onsetSeconds[server] + value * rampSlope(server);
    }

    /** Returns the seconds of wait that AQM adds for each unit of signal. */
    public double rampSlope(int server) {
        return (fullSeconds[server] - onsetSeconds[server]) / fullSignal[server];
    }

    /**
     * Moves a server's curve toward a ramp of frames of a size, drained at a rate.
     *
     * @return how far off the curve was, relatively, if the server's wait depends on it
     */
    public double move(int server, QueueLaw.Ramp ramp, double frameBits, double capacityBps, Pace pace) {
        double target = Math.min(ENDLESS_SECONDS, ramp.fullFrames() * frameBits / capacityBps);
        double old = fullSeconds[server];
        boolean binds = signal[server] > 0 || waitSeconds[server] > target * ramp.onsetFrames() / ramp.fullFrames();
        fullSeconds[server] = binds ? old * Math.exp(relaxation.of(server, Math.log(target / old), pace)) : target;
        onsetSeconds[server] = fullSeconds[server] * ramp.onsetFrames() / ramp.fullFrames();
        // A ramp so flat that it has no slope left would trap a server at its end.
        fullSignal[server] = onsetSeconds[server] < fullSeconds[server] ? ramp.fullSignal() : 0;
        if (signal[server] > 0) {
            setSignal(server, signal[server]);
        } else {
            setWait(server, Math.min(waitSeconds[server], onsetSeconds[server]));
        }
        return binds ? Math.abs(target - old) / Math.max(target, old) : 0;
    }

    /** Gives a server the curve of a queue that never drops. */
    void makeEndless(int server) {
        onsetSeconds[server] = ENDLESS_SECONDS;
    }

    /** Stretches a server's curve so that it ends at a wait. The server must then be put on it again. */
    public void stretch(int server, double seconds, double onsetPart) {
        fullSeconds[server] = Math.min(ENDLESS_SECONDS, seconds);
        onsetSeconds[server] = Math.max(0, Math.min(1, onsetPart)) * fullSeconds[server];
    }

    /** Returns the wait at which the signal begins, as a part of that at which the curve ends. */
    public double onsetPart(int server) {
        return onsetSeconds[server] / fullSeconds[server];
    }
}
