package flowgauge.flow;

/** The engine {@code flow}. */
public final class FlowEngine extends FlowLevelEngine {
    public FlowEngine() {
        super(FlowModel.REFINED, "Flowgauge's own flow-level model");
    }
}
