package flowgauge.flow.state;

/** What the refined laws add to the published model. Each has one law that sets it, and begins without effect. */
public final class Corrections {
    /** By server: the part of its share that it can fill. */
    public final Term efficiency;
    /** By server: the part of the time that it runs empty without a standing queue. */
    public final Term idle;
    /** By server: the standing queue that makes this e times less. */
    public final Term swingSeconds;

    /** By flow queue: its weight, which is less than its connections while it runs empty at times. */
    public final Term flowWeight;

    /** By flow: waiting that is added to its RTT. */
    public final Term extraRttSeconds;

    /** By flow: its loss events for each of its frames that a queue drops or marks. */
    public final Term eventsPerDrop;
    /** By flow that paces: the part of its slowest server's rate that schedulers leave open to it. */
    public final Term openPart;
    /** By flow that paces: the part of its queueing delay that it takes for propagation. */
    public final Term hiddenQueue;

    Corrections(int servers, int flows) {
        efficiency = new Term(servers, 1);
        idle = new Term(servers, 0);
        swingSeconds = new Term(servers, 1);
        flowWeight = new Term(servers, 1);
        extraRttSeconds = new Term(flows, 0);

        eventsPerDrop = new Term(flows, 1);
        openPart = new Term(flows, 1);
        hiddenQueue = new Term(flows, 0);
    }
}
