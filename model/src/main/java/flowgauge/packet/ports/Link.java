package flowgauge.packet.ports;

import flowgauge.packet.aqm.AqmActions;
import flowgauge.packet.events.EventLoop;
import flowgauge.packet.events.Frame;
import flowgauge.packet.events.Ticks;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** One direction of a link: takes what a port has sent to the next hop, and counts what is lost or marked. */
public final class Link implements AqmActions {
    public final EventLoop loop;
    private final double ticksPerByte;
    private final long delayTicks;
    private final double loss;
    private final SplittableRandom random;
    private final @Nullable HostJitter jitter;
    private int lastFrame;
    private long lastArrival;
    private long carried;
    private long lost;
    private long marked;

    /**
     * Makes a link.
     *
     * @param delaySeconds every fixed delay from the end of sending to the next queue
     * @param jitter that of the host at the far end, if it gets nothing but this link's frames, in order
     */
    public Link(
            EventLoop loop,
            double rateBps,
            double delaySeconds,
            double loss,
            SplittableRandom random,
            @Nullable HostJitter jitter) {
        this.loop = loop;
        this.ticksPerByte = Ticks.perByte(rateBps);
        this.delayTicks = Ticks.of(delaySeconds);
        this.loss = loss;
        this.random = random;
        this.jitter = jitter;
    }

    double ticksPerByte() {
        return ticksPerByte;
    }

    public long sendingTicks(int bytes) {
        return (long) (bytes * ticksPerByte + 0.5);
    }

    /** Carries a frame whose last bit is sent at a time, which may lie ahead. */
    public void carry(Frame frame, long sentAt) {
        if (loss > 0 && random.nextDouble() < loss) {
            drop(frame);
            return;
        }
        carried++;
        long arrival = sentAt + delayTicks;
        if (jitter != null) {
            arrival = jitter.delivery(arrival);
        }
        if (lastArrival > loop.now() && lastArrival <= arrival) {
            loop.scheduleAfter(lastFrame, frame, arrival);
        } else {
            loop.schedule(frame, arrival);
        }
        lastFrame = frame.id;
        lastArrival = arrival;
    }

    @Override
    public boolean mark(Frame frame) {
        if (frame.ecnCapable) {
            frame.marked = true;
            marked++;
        }
        return frame.ecnCapable;
    }

    @Override
    public void drop(Frame frame) {
        lost++;
        frame.path.onLoss.accept(frame);
        loop.recycle(frame);
    }

    public void startMeasuring() {
        carried = 0;
        lost = 0;
        marked = 0;
    }

    public double markingRatio() {
        return marked == 0 ? 0 : Math.min(1, (double) marked / (lost + carried));
    }

    public double lossRatio() {
        return lost == 0 ? 0 : (double) lost / (lost + carried);
    }
}
