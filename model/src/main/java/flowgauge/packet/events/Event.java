package flowgauge.packet.events;

/** Something that happens at a time. It is scheduled at most once at any moment, and is used again and again. */
public abstract class Event {
    /** Its number in the {@link CalendarQueue}. Lists hold numbers because the garbage collector taxes references. */
    public int id;

    /** The number of the event after it, in whichever list holds it. */
    int next;

    /** The number of an event that enters the calendar when this one leaves it. */
    int follower;

    long time;

    /** Breaks ties: of simultaneous events, the one that was scheduled first happens first. */
    long order;

    final boolean precedes(Event other) {
        return time < other.time || (time == other.time && order < other.order);
    }

    public abstract void happen(long now);
}
