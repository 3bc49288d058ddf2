package flowgauge.packet;

import java.util.function.LongConsumer;

/** Runs events in order, and lends out the frames and alarms that most of them are. */
final class Agenda {
    private final CalendarQueue calendar = new CalendarQueue();
    private int spareFrames = CalendarQueue.NONE;
    private int spareAlarms = CalendarQueue.NONE;
    private long now;
    private long nextLook;
    private boolean stopped;

    <E extends Event> E register(E event) {
        return calendar.register(event);
    }

    void schedule(Event event, long time) {
        calendar.add(event, time);
    }

    /** Schedules an event that is not earlier than a pending one, as {@link CalendarQueue#addAfter} does. */
    void scheduleAfter(int previous, Event event, long time) {
        calendar.addAfter(previous, event, time);
    }

    /** Does something once. What happens often has its own {@link Event} or a {@link Timer}. */
    void at(long time, LongConsumer action) {
        new Timer(this, action).set(time);
    }

    /** Ends the run after the present event. Until then some event must always be pending. */
    void stop() {
        stopped = true;
    }

    /** Runs at most so many events, and tells whether the run goes on. */
    boolean run(int events) {
        for (int i = 0; i < events && !stopped; i++) {
            step();
        }
        if (!stopped) {
            calendar.tune(now);
        }
        return !stopped;
    }

    private void step() {
        Event event = calendar.removeFirst();
        now = event.time;
        event.happen(now);
    }

    /** Promises that no port will be asked for its figures before a time, which spares some their bookkeeping. */
    void noLookBefore(long time) {
        nextLook = time;
    }

    long nextLook() {
        return nextLook;
    }

    long now() {
        return now;
    }

    long eventsRun() {
        return calendar.removed();
    }

    /** Lends a frame, whose fields are left from its last use. */
    Frame newFrame() {
        if (spareFrames == CalendarQueue.NONE) {
            return register(new Frame());
        }
        Frame frame = (Frame) calendar.event(spareFrames);
        spareFrames = frame.next;
        return frame;
    }

    void recycle(Frame frame) {
        frame.next = spareFrames;
        spareFrames = frame.id;
    }

    /** Calls {@link Timer#wake} at a time. */
    void wake(Timer timer, long time) {
        Alarm alarm;
        if (spareAlarms == CalendarQueue.NONE) {
            alarm = register(new Alarm(timer));
        } else {
            alarm = (Alarm) calendar.event(spareAlarms);
            spareAlarms = alarm.next;
            alarm.timer = timer;
        }
        schedule(alarm, time);
    }

    private final class Alarm extends Event {
        private Timer timer;

        Alarm(Timer timer) {
            this.timer = timer;
        }

        @Override
        void happen(long now) {
            next = spareAlarms;
            spareAlarms = id;
            timer.wake(now);
        }
    }
}
