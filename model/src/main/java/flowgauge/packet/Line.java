package flowgauge.packet;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** One direction of a link: takes what a port has sent to the next hop, and counts what is lost at either. */
final class Line {
    final Agenda agenda;
    private final double ticksPerByte;
    private final long delayTicks;
    private final double loss;
    private final SplittableRandom random;
    private final @Nullable HostJitter jitter;
    private int lastFrame;
    private long lastArrival;
    private long carried;
    private long lost;

    /**
     * Makes a line.
     *
     * @param delaySeconds every fixed delay from the end of sending to the next queue
     * @param jitter that of the host at the far end, if it gets nothing but this line's frames, in order
     */
    Line(
            Agenda agenda,
            double rateBps,
            double delaySeconds,
            double loss,
            SplittableRandom random,
            @Nullable HostJitter jitter) {
        this.agenda = agenda;
        this.ticksPerByte = Ticks.perByte(rateBps);
        this.delayTicks = Ticks.of(delaySeconds);
        this.loss = loss;
        this.random = random;
        this.jitter = jitter;
    }

    double ticksPerByte() {
        return ticksPerByte;
    }

    long sendingTicks(int bytes) {
        return (long) (bytes * ticksPerByte + 0.5);
    }

    /** Carries a frame whose last bit is sent at a time, which may lie ahead. */
    void carry(Frame frame, long sentAt) {
        if (loss > 0 && random.nextDouble() < loss) {
            drop(frame);
            return;
        }
        carried++;
        long arrival = sentAt + delayTicks;
        if (jitter != null) {
            arrival = jitter.delivery(arrival);
        }
        if (lastArrival > agenda.now() && lastArrival <= arrival) {
            agenda.scheduleAfter(lastFrame, frame, arrival);
        } else {
            agenda.schedule(frame, arrival);
        }
        lastFrame = frame.id;
        lastArrival = arrival;
    }

    void drop(Frame frame) {
        lost++;
        frame.path.onLoss.accept(frame);
        agenda.recycle(frame);
    }

    void startMeasuring() {
        carried = 0;
        lost = 0;
    }

    double lossRatio() {
        return lost == 0 ? 0 : (double) lost / (lost + carried);
    }
}
