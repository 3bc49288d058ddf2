package flowgauge.packet.events;

import java.util.Arrays;

/** A binary heap of event numbers, earliest first. */
final class EventHeap {
    private long[] times = new long[16];
    private long[] orders = new long[16];
    private int[] ids = new int[16];
    private int size;

    EventHeap() {
        times[0] = Long.MAX_VALUE;
    }

    int size() {
        return size;
    }

    int first() {
        return ids[0];
    }

    /** Returns the time of the earliest event, or the greatest long if there is none. */
    long firstTime() {
        return times[0];
    }

    void add(Event event) {
        if (size == ids.length) {
            times = Arrays.copyOf(times, 2 * size);
            orders = Arrays.copyOf(orders, 2 * size);
            ids = Arrays.copyOf(ids, 2 * size);
        }
        int hole = size++;
        while (hole > 0 && !precedes((hole - 1) / 2, event.time, event.order)) {
            move((hole - 1) / 2, hole);
            hole = (hole - 1) / 2;
        }
        times[hole] = event.time;
        orders[hole] = event.order;
        ids[hole] = event.id;
    }

    int removeFirst() {
        int first = ids[0];
        int last = --size;
        int hole = 0;
        for (int child = 1; child < last; child = 2 * hole + 1) {
            if (child + 1 < last && precedes(child + 1, times[child], orders[child])) {
                child++;
            }
            if (!precedes(child, times[last], orders[last])) {
                break;
            }
            move(child, hole);
            hole = child;
        }
        move(last, hole);
        times[last] = Long.MAX_VALUE;
        return first;
    }

    private boolean precedes(int place, long time, long order) {
        return times[place] < time || (times[place] == time && orders[place] < order);
    }

    private void move(int from, int to) {
        times[to] = times[from];
        orders[to] = orders[from];
        ids[to] = ids[from];
    }
}
