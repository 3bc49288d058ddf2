package flowgauge.packet;

/** The queues and the transmitter in front of a {@link Line}. Its totals count from the start of the run. */
interface OutputPort {
    /** Returns where frames of a class join it, when they come in by a given port or, with -1, from the host itself. */
    Hop entrance(int trafficClass, int inPort);

    /** Returns the number of frames that wait, without the one being sent. */
    int waiting(long now);

    /** Returns the integral of {@link #waiting}. */
    double waitedTicks(long now);

    /** Returns the time that it has spent sending. */
    double busyTicks(long now);
}
