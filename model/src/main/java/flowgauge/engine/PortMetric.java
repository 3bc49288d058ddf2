package flowgauge.engine;

/** What an engine reports for each port, over the measured time. */
public enum PortMetric {
    /** The part of the time for which it sends. */
    UTILISATION("utilisation"),
    /** The mean number of waiting frames in all of its queues, without the one being sent. */
    QUEUE("queue_frames"),
    /** The part of the frames offered to it that its queues dropped or its link lost. */
    LOSS("loss"),
    /** The part of the frames offered to it that its queues marked; only where some flow is ECN-capable. */
    MARKING("marking");

    private final String column;

    PortMetric(String column) {
        this.column = column;
    }

    /** Returns its name in CSV and JSON. */
    public String column() {
        return column;
    }
}
