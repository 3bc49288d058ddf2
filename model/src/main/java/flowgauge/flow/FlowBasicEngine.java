package flowgauge.flow;

/** The engine {@code flow-basic}. */
public final class FlowBasicEngine extends FlowLevelEngine {
    public FlowBasicEngine() {
        super(FlowModel.BASIC, "the published flow-level model without ACK flows");
    }
}
