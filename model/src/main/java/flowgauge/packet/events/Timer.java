package flowgauge.packet.events;

import java.util.function.LongConsumer;

/**
 * A deadline that can be moved or cancelled. Putting it off costs no event: the alarm that is already set rings early
 * and is set again. TCP does that on every ACK.
 */
public final class Timer {
    private final EventLoop loop;
    private LongConsumer action;
    private long deadline = Ticks.NEVER;
    private long alarmAt = Ticks.NEVER;

    /** Makes a timer whose action is given the time. */
    public Timer(EventLoop loop, LongConsumer action) {
        this.loop = loop;
        this.action = action;
    }

    public void set(long time) {
        deadline = time;
        if (time < alarmAt) {
            alarmAt = time;
            loop.wake(this, time);
        }
    }

    public void cancel() {
        deadline = Ticks.NEVER;
    }

    /** Cancels it for good, so that a pending alarm does not keep its owner in memory. */
    public void close() {
        cancel();
        action = now -> {};
    }

    public boolean isSet() {
        return deadline != Ticks.NEVER;
    }

    /** Acts now if the deadline is now, ahead of the alarm, and so settles a tie with the calling event. */
    public void expireIfDue(long now) {
        if (deadline <= now) {
            cancel();
            action.accept(now);
        }
    }

    void wake(long now) {
        if (now == alarmAt) {
            alarmAt = Ticks.NEVER;
            expireIfDue(now);
            set(deadline);
        }
    }
}
