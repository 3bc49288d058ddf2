package flowgauge.packet.switches;

import flowgauge.packet.events.Frame;
import flowgauge.packet.events.Ticks;
import flowgauge.packet.ports.Link;
import flowgauge.packet.ports.OneEventPort;
import flowgauge.scenario.SwitchProfile;

/**
 * The aggregated model of an output queue with draining (Jin, Nicol and Caesar, section 3.3.1). It queues nothing. A
 * frame's loss and latency follow from where the port is in a pattern that the arrival rate R_A sets:
 *
 * <ul>
 *   <li>for T_0 = Q_S / (R_A - R_S) the latency ramps from A to B, that of (Q_S + Q_R) / 2 waiting frames;
 *   <li>for T_L = (Q_S - Q_R) / R_S every frame is lost;
 *   <li>for T_D = (Q_S - Q_R) / (R_A - R_S) the latency is B, and then the loss comes again.
 * </ul>
 *
 * <p>The paper takes R_A as given. Here it is measured over the latest arrivals, and the pattern runs backwards while
 * it is below R_S.
 */
final class AggregatedPort extends OneEventPort {
    private static final int RATE_FRAMES = 32;

    private final SwitchProfile profile;
    private final long[] arrivalTimes = new long[RATE_FRAMES];
    private final long[] arrivalWork = new long[RATE_FRAMES];
    private long arrivals;

    /** The time that the latest arrivals would take to send. */
    private long recentWorkTicks;

    /** The place in the pattern, as a queue length: it runs from 0 to Q_S in T_0, and from Q_R to Q_S in T_D. */
    private double progress;

    private boolean warmed;
    private double lossLeftTicks;
    private long lastStart;
    private long lastSentAt;

    AggregatedPort(Link link, SwitchProfile profile) {
        super(link);
        this.profile = profile;
    }

    @Override
    public void accept(Frame frame, long now) {
        long sendingTicks = link.sendingTicks(frame.bytes);
        double spacingTicks = measure(sendingTicks, now);
        double frameTicks = Math.max(1, (double) recentWorkTicks / Math.min(arrivals, RATE_FRAMES));
        if (arrivals > RATE_FRAMES) {
            advance(spacingTicks, frameTicks);
        }
        if (lossLeftTicks > 0) {
            link.drop(frame);
            return;
        }
        double warmedFrames = (profile.queueFrames() + profile.readmitFrames()) / 2.0;
        double waitFrames = warmed ? warmedFrames : warmedFrames * progress / profile.queueFrames();
        lastStart = Math.max(lastStart, now + (long) Math.min(waitFrames * frameTicks, (double) Ticks.NEVER));
        lastSentAt = Math.max(lastSentAt, lastStart + sendingTicks);
        backlog.add(now, lastStart, frame.bytes);
        link.carry(frame, lastSentAt);
    }

    /** Counts an arrival and returns the mean time between the latest ones, 1 / R_A. */
    private double measure(long sendingTicks, long now) {
        int slot = (int) (arrivals++ % RATE_FRAMES);
        double spacingTicks = (double) (now - arrivalTimes[slot]) / RATE_FRAMES;
        recentWorkTicks += sendingTicks - arrivalWork[slot];
        arrivalTimes[slot] = now;
        arrivalWork[slot] = sendingTicks;
        return spacingTicks;
    }

    /** Moves on by the mean spacing. The last spacing would bias the pattern, as the measured rate depends on it. */
    private void advance(double spacingTicks, double frameTicks) {
        double partAccepting = lossLeftTicks > 0 ? Math.max(0, 1 - lossLeftTicks / spacingTicks) : 1;
        double excessFrames = 1 - spacingTicks / frameTicks;
        lossLeftTicks = Math.max(0, lossLeftTicks - spacingTicks);
        progress = Math.max(0, progress + partAccepting * excessFrames);
        if (progress > profile.queueFrames()) {
            double sinceFullTicks = (progress - profile.queueFrames()) / excessFrames * spacingTicks;
            lossLeftTicks = (profile.queueFrames() - profile.readmitFrames()) * frameTicks - sinceFullTicks;
            progress = profile.readmitFrames();
            warmed = true;
        } else if (progress < profile.readmitFrames() / 2.0 || progress == 0) {
            warmed = false;
        }
    }
}
