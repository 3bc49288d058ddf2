package flowgauge.flow;

/** The engine {@code flow-ack}. */
public final class FlowAckEngine extends FlowLevelEngine {
    public FlowAckEngine() {
        super(FlowModel.ACK, "the published flow-level model with ACK flows");
    }
}
