package flowgauge.flow;

import flowgauge.flow.constants.Constants;

/** The engine {@code flow}. */
public final class FlowEngine extends FlowLevelEngine {
    private static final String DESCRIPTION = "Flowgauge's own flow-level model";

    public FlowEngine() {
        super(FlowModel.REFINED, DESCRIPTION);
    }

    /** Makes one for a fit. It has other constants, and gives up early on a hard network. */
    public FlowEngine(Constants constants) {
        super(new Setup(FlowModel.REFINED, constants, false), FlowModel.REFINED.engineName(), DESCRIPTION, false);
    }
}
