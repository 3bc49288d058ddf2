package flowgauge.hybrid.queue;

/** A node of a port's queue tree, which claims a part of the port's rate. */
sealed interface QueueNode permits Buffer, Scheduler {
    /** Returns its share under a weighted scheduler. */
    double weight();

    /** Takes in the present arrivals and returns the bits a second that it could send. */
    double demandBps();

    /**
     * Sets the rates of everything below it.
     *
     * @param offeredBps the most that it may send, which can exceed its demand
     * @param plannedSeconds the longest that these rates will hold
     */
    void serve(double offeredBps, double plannedSeconds);
}
