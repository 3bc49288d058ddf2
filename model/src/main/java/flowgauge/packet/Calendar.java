package flowgauge.packet;

import flowgauge.engine.EngineException;
import java.util.Arrays;

/**
 * The pending events, in the order of time and then of scheduling.
 *
 * <p>A calendar queue (Brown 1988) whose days are so short that most hold one event or none, with a bitmap to skip the
 * empty ones. Adding and removing take constant time. A crowded day, and what lies more than a year ahead, go through
 * heaps, so the worst case is logarithmic. The length of a day affects the speed but never the order.
 */
final class Calendar {
    /** The number that no event has. */
    static final int NONE = 0;

    private static final int DAYS_PER_EVENT = 4;
    private static final int DAYS_PER_PENDING_EVENT = 32;
    private static final int MOST_DAYS = 1 << 22;

    /** A generous figure for an event with its share of the lists that hold it. */
    private static final int BYTES_PER_EVENT = 320;

    private final EventHeap today = new EventHeap();
    private final EventHeap afterThisYear = new EventHeap();
    private Event[] events = new Event[256];
    private int registered;

    private int[] firstOfDay = new int[1024];
    private long[] busyDays = new long[1024 / Long.SIZE];
    private int inYear;
    private int dayShift = 20;
    private long day;

    private long added;
    private long removed;
    private long tunedAtTime;
    private long tunedAtRemoved;

    /** Gives an event its number, which it needs before it is added. */
    <E extends Event> E register(E event) {
        if (++registered == events.length) {
            events = Arrays.copyOf(events, 2 * registered);
        }
        if ((registered & 0xffff) == 0 && registered > Runtime.getRuntime().maxMemory() / BYTES_PER_EVENT) {
            throw new EngineException("packet ran out of memory with " + registered + " frames and timers pending;"
                    + " limit any queue that gets more than it can send, or give Java more memory with -Xmx");
        }
        event.id = registered;
        events[registered] = event;
        return event;
    }

    Event event(int id) {
        return events[id];
    }

    long removed() {
        return removed;
    }

    /** Adds an event, for a time not before that of the last one removed. */
    void add(Event event, long time) {
        event.time = time;
        event.order = added++;
        place(event);
    }

    private void place(Event event) {
        long itsDay = event.time >> dayShift;
        int[] first = firstOfDay;
        if (itsDay <= day || itsDay - day >= first.length) {
            (itsDay <= day ? today : afterThisYear).add(event);
            return;
        }
        int slot = (int) itsDay & (first.length - 1);
        event.next = first[slot];
        first[slot] = event.id;
        busyDays[slot >> 6] |= 1L << slot;
        inYear++;
    }

    /** Removes the earliest event. There must be one. */
    Event removeFirst() {
        removed++;
        if (today.isEmpty()) {
            long busyDay = nextBusyDay();
            if (afterThisYear.firstTime() >> dayShift <= busyDay) {
                openDistantDay(busyDay);
            } else {
                day = busyDay;
                Event first = events[takeDay(busyDay)];
                if (first.next == NONE) {
                    inYear--;
                    return first;
                }
                moveToToday(first.id);
            }
        }
        return events[today.removeFirst()];
    }

    private long nextBusyDay() {
        if (inYear == 0) {
            return Long.MAX_VALUE;
        }
        long[] words = busyDays;
        long from = day + 1;
        long bits = words[(int) (from >> 6) & (words.length - 1)] >>> from;
        while (bits == 0) {
            from = (from | 63) + 1;
            bits = words[(int) (from >> 6) & (words.length - 1)];
        }
        return from + Long.numberOfTrailingZeros(bits);
    }

    private void openDistantDay(long busyDay) {
        day = afterThisYear.firstTime() >> dayShift;
        while (afterThisYear.firstTime() >> dayShift == day) {
            today.add(events[afterThisYear.removeFirst()]);
        }
        if (day == busyDay) {
            moveToToday(takeDay(day));
        }
    }

    /** Empties a day and returns the head of its list. */
    private int takeDay(long which) {
        int slot = (int) which & (firstOfDay.length - 1);
        int first = firstOfDay[slot];
        firstOfDay[slot] = NONE;
        busyDays[slot >> 6] &= ~(1L << slot);
        return first;
    }

    private void moveToToday(int first) {
        for (int id = first; id != NONE; id = events[id].next) {
            today.add(events[id]);
            inYear--;
        }
    }

    /** Fits the day and the year to the recent pace of events. It waits until enough have passed to pay for that. */
    void tune(long now) {
        long pending = added - removed;
        long passed = removed - tunedAtRemoved;
        if (passed < Math.max(2 * pending, Math.min(removed / 2 + 1, 1 << 16))) {
            return;
        }
        long dayTicks = Math.max(1, (now - tunedAtTime) / passed / DAYS_PER_EVENT);
        int shift = 63 - Long.numberOfLeadingZeros(dayTicks);
        int days = (int) Math.min(MOST_DAYS, Long.highestOneBit(pending * DAYS_PER_PENDING_EVENT | 512) * 2);
        tunedAtTime = now;
        tunedAtRemoved = removed;
        if (shift < dayShift - 1 || shift > dayShift + 1 || days > firstOfDay.length) {
            rebuild(now, shift, Math.max(days, firstOfDay.length));
        }
    }

    private void rebuild(long now, int shift, int days) {
        int[] pending = new int[(int) (added - removed)];
        for (int i = 0; i < pending.length; i++) {
            pending[i] = removeFirst().id;
        }
        removed -= pending.length;
        if (days > firstOfDay.length) {
            firstOfDay = new int[days];
            busyDays = new long[days / Long.SIZE];
        }
        dayShift = shift;
        day = now >> shift;
        for (int id : pending) {
            place(events[id]);
        }
    }
}
