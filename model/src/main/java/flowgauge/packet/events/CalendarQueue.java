package flowgauge.packet.events;

import flowgauge.engine.EngineException;
import java.util.Arrays;

/**
 * The pending events, in the order of time and then of scheduling.
 *
 * <p>A calendar queue (Brown 1988) whose days are so short that most hold one event or none, with a bitmap to skip the
 * empty ones. Adding and removing take constant time. What lies more than a year ahead, or does not fit a crowded day,
 * goes to a heap, so the worst case is logarithmic. The length of a day affects the speed but never the order.
 */
final class CalendarQueue {
    /** The number that no event has. */
    static final int NONE = 0;

    private static final int DAYS_PER_EVENT = 8;
    private static final int DAYS_PER_PENDING_EVENT = 32;
    private static final int LONGEST_WALK = 8;
    private static final int MOST_DAYS = 1 << 22;

    /** A generous figure for an event with its share of the lists that hold it. */
    private static final int BYTES_PER_EVENT = 320;

    private final EventHeap overflow = new EventHeap();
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

    /**
     * Adds an event that follows a pending one, which has no follower yet and is not later. It stays out of the calendar
     * until that one leaves. So a link's frames take one place between them, and the calendar fits the processor's cache.
     */
    void addAfter(int previous, Event event, long time) {
        event.time = time;
        event.order = added++;
        events[previous].follower = event.id;
    }

    private void place(Event event) {
        long itsDay = event.time >> dayShift;
        int[] first = firstOfDay;
        int slot = (int) itsDay & (first.length - 1);
        if (itsDay - day >= first.length) {
            overflow.add(event);
        } else if (first[slot] == NONE) {
            event.next = NONE;
            first[slot] = event.id;
            busyDays[slot >> 6] |= 1L << slot;
            inYear++;
        } else {
            placeInBusyDay(event, slot);
        }
    }

    private void placeInBusyDay(Event event, int slot) {
        Event before = events[firstOfDay[slot]];
        if (event.precedes(before)) {
            event.next = before.id;
            firstOfDay[slot] = event.id;
        } else {
            for (int steps = 0; before.next != NONE && events[before.next].precedes(event); steps++) {
                if (steps == LONGEST_WALK) {
                    overflow.add(event);
                    return;
                }
                before = events[before.next];
            }
            event.next = before.next;
            before.next = event.id;
        }
        inYear++;
    }

    /** Removes the earliest event. There must be one. */
    Event removeFirst() {
        removed++;
        Event first = takeFirst();
        if (first.follower != NONE) {
            place(events[first.follower]);
            first.follower = NONE;
        }
        return first;
    }

    /** Returns the time of the earliest event, or the greatest long if there is none. */
    long firstTime() {
        return inYear == 0
                ? overflow.firstTime()
                : Math.min(
                        overflow.firstTime(), events[firstOfDay[(int) nextBusyDay() & (firstOfDay.length - 1)]].time);
    }

    private Event takeFirst() {
        if (inYear > 0) {
            long busyDay = nextBusyDay();
            int slot = (int) busyDay & (firstOfDay.length - 1);
            Event first = events[firstOfDay[slot]];
            if (first.time < overflow.firstTime() || first.precedes(events[overflow.first()])) {
                firstOfDay[slot] = first.next;
                // Clears the day's bit if no event is left, without a branch that could not be predicted.
                busyDays[slot >> 6] ^= (first.next - 1L) >>> 63 << slot;
                inYear--;
                day = busyDay;
                return first;
            }
        }
        day = overflow.firstTime() >> dayShift;
        return events[overflow.removeFirst()];
    }

    private long nextBusyDay() {
        long[] words = busyDays;
        long from = day;
        int word = (int) (from >> 6);
        // The 64 days from today on, which nearly always hold the answer.
        long bits = words[word & (words.length - 1)] >>> from | words[(word + 1) & (words.length - 1)] << 1 << ~from;
        while (bits == 0) {
            from = (from | 63) + 1;
            bits = words[(int) (from >> 6) & (words.length - 1)];
        }
        return from + Long.numberOfTrailingZeros(bits);
    }

    /** Fits the day and the year to the recent pace of events. It waits until enough have passed to pay for that. */
    void tune(long now) {
        long pending = placed();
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

    private int placed() {
        return inYear + overflow.size();
    }

    private void rebuild(long now, int shift, int days) {
        int[] pending = new int[placed()];
        for (int i = 0; i < pending.length; i++) {
            pending[i] = takeFirst().id;
        }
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
