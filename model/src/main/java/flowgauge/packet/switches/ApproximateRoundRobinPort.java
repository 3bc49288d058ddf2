package flowgauge.packet.switches;

import flowgauge.packet.events.Frame;
import flowgauge.packet.events.Ticks;
import flowgauge.packet.ports.Link;
import flowgauge.scenario.SwitchProfile;
import java.util.Arrays;

/**
 * The latency-approximate round robin, Q1 (Jin, Nicol and Caesar, section 3.3.2). Queue lengths and so losses are exact,
 * but a frame is passed on as it arrives, with the recent latency of its input. As no round moves a frame, rounds need
 * no events: each arrival works off those that have started since the last.
 */
final class ApproximateRoundRobinPort extends RoundRobinPort<ApproximateRoundRobinPort.Arrivals> {
    /** The weight of the latest round in the estimate, the paper's alpha. */
    private static final double LATEST_WEIGHT = 0.9;

    ApproximateRoundRobinPort(Link link, SwitchProfile profile) {
        super(link, profile);
    }

    @Override
    Arrivals newInput(int inPort, Draining admission) {
        return new Arrivals(inPort, admission);
    }

    private void catchUp(long now) {
        while (transmitter.freeAt() <= now && unscheduled.level() > 0) {
            runRound(transmitter.freeAt());
        }
    }

    private void runRound(long start) {
        planRound();
        for (int i = 0; i < inputs.size(); i++) {
            Arrivals input = inputs.get(i);
            if (input.quota > 0) {
                unscheduled.add(-input.quota, start);
                input.scheduleQuota(start);
            }
        }
    }

    @Override
    public int waiting(long now) {
        catchUp(now);
        return super.waiting(now);
    }

    @Override
    public double waitedTicks(long now) {
        catchUp(now);
        return super.waitedTicks(now);
    }

    @Override
    public double busyTicks(long now) {
        catchUp(now);
        return super.busyTicks(now);
    }

    /** The times and sizes of an input's unscheduled frames, in a ring. */
    final class Arrivals extends Input {
        private long[] times = new long[16];
        private int[] sizes = new int[16];
        private int head;
        private int count;

        /** The paper's M_j, less the frame's own sending time, which is known. */
        private double meanWaitTicks;

        private long lastSentAt;

        Arrivals(int inPort, Draining admission) {
            super(inPort, admission);
        }

        @Override
        int unscheduled() {
            return count;
        }

        @Override
        public void accept(Frame frame, long now) {
            catchUp(now);
            if (!admission.admits(count + scheduled.frames(now))) {
                link.drop(frame);
                return;
            }
            remember(frame.bytes, now);
            unscheduled.add(1, now);
            if (transmitter.freeAt() <= now) {
                meanWaitTicks = 0;
                runRound(now);
            }
            // A falling estimate must not let a frame overtake, which TCP would take for a loss.
            long start = Math.max(lastSentAt, now + (long) meanWaitTicks);
            lastSentAt = Math.min(Ticks.NEVER, start + link.sendingTicks(frame.bytes));
            link.carry(frame, lastSentAt);
        }

        private void remember(int bytes, long now) {
            if (count == times.length) {
                // Two copies of a full ring, end to end, hold its frames in order from the same head.
                times = Arrays.copyOf(times, 2 * count);
                sizes = Arrays.copyOf(sizes, 2 * count);
                System.arraycopy(times, 0, times, count, count);
                System.arraycopy(sizes, 0, sizes, count, count);
            }
            int slot = (head + count++) & (times.length - 1);
            times[slot] = now;
            sizes[slot] = bytes;
        }

        private void scheduleQuota(long roundStart) {
            double waitedTicks = 0;
            for (int i = 0; i < quota; i++) {
                long start = transmitter.reserve(sizes[head], roundStart);
                scheduled.add(roundStart, start, sizes[head]);
                waitedTicks += (double) (start - times[head]);
                head = (head + 1) & (times.length - 1);
            }
            count -= quota;
            meanWaitTicks += LATEST_WEIGHT * (waitedTicks / quota - meanWaitTicks);
        }
    }
}
