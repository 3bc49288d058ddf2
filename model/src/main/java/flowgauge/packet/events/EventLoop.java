package flowgauge.packet.events;

import java.util.function.LongConsumer;

/** Runs events in order, and lends out the frames and alarms that most of them are. */
public final class EventLoop {
    private final CalendarQueue calendar = new CalendarQueue();
    private int spareFrames = CalendarQueue.NONE;
    private int spareAlarms = CalendarQueue.NONE;
    private long now;
    private long nextReading;
    private boolean stopped;

    public <E extends Event> E register(E event) {
        return calendar.register(event);
    }

    public void schedule(Event event, long time) {
        calendar.add(event, time);
    }

    /** Schedules an event that is not earlier than a pending one without a follower, at less cost. */
    public void scheduleAfter(int previous, Event event, long time) {
        calendar.addAfter(previous, event, time);
    }

    /** Does something once. What happens often has its own {@link Event} or a {@link Timer}. */
    public void at(long time, LongConsumer action) {
        new Timer(this, action).set(time);
    }

    /** Ends the run after the present event. Until then some event must always be pending. */
    public void stop() {
        stopped = true;
    }

    /** Runs at most so many events, and tells whether the run goes on. */
    public boolean run(int events) {
        for (int i = 0; i < events && !stopped; i++) {
            step();
        }
        if (!stopped) {
            calendar.tune(now);
        }
        return !stopped;
    }

    /** Runs the events up to and at a time, and moves the clock there. Tells whether the run goes on. */
    public boolean runUntil(long time) {
        while (!stopped && calendar.firstTime() <= time) {
            step();
        }
        if (!stopped) {
            now = Math.max(now, time);
            calendar.tune(now);
        }
        return !stopped;
    }

    public long nextEventTime() {
        return calendar.firstTime();
    }

    private void step() {
        Event event = calendar.removeFirst();
        now = event.time;
        event.happen(now);
    }

    /** Promises that no port will be asked for its figures before a time, which spares some their bookkeeping. */
    public void noReadingBefore(long time) {
        nextReading = time;
    }

    public long nextReading() {
        return nextReading;
    }

    public long now() {
        return now;
    }

    public long eventsRun() {
        return calendar.removed();
    }

    /** Lends a frame, whose fields are left from its last use. */
    public Frame newFrame() {
        if (spareFrames == CalendarQueue.NONE) {
            return register(new Frame());
        }
        Frame frame = (Frame) calendar.event(spareFrames);
        spareFrames = frame.next;
        return frame;
    }

    public void recycle(Frame frame) {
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
        public void happen(long now) {
            next = spareAlarms;
            spareAlarms = id;
            timer.wake(now);
        }
    }
}
