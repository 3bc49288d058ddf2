package flowgauge.flow;

/** A set of laws for flows and queues. All share one solver. */
public enum FlowModel {
    /** The published model without ACK flows. */
    BASIC("flow-basic"),
    /** The published model with ACK flows. */
    ACK("flow-ack"),
    /** Flowgauge's own model. */
    REFINED("flow");

    private final String engineName;

    FlowModel(String engineName) {
        this.engineName = engineName;
    }

    /** Returns the name of the engine that solves these laws. */
    public String engineName() {
        return engineName;
    }
}
