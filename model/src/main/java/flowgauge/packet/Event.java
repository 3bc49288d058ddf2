package flowgauge.packet;

/** Something that happens at a time. It is scheduled at most once at any moment, and is used again and again. */
abstract class Event {
    /** Its number in the {@link Calendar}. Lists hold numbers because the garbage collector taxes references. */
    int id;

    /** The number of the event after it, in whichever list holds it. */
    int next;

    long time;

    /** Breaks ties: of simultaneous events, the one that was scheduled first happens first. */
    long order;

    abstract void happen(long now);
}
