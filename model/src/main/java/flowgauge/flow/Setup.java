package flowgauge.flow;

import flowgauge.flow.constants.Constants;
import flowgauge.flow.laws.PublishedLaws;
import flowgauge.flow.laws.RefinedLaws;
import flowgauge.flow.state.Laws;
import flowgauge.flow.state.State;
import org.jspecify.annotations.Nullable;

/**
 * A model with all that it is solved by.
 *
 * @param constants null for the shipped ones, which are read only if the model has any
 * @param searches whether the solver goes on to its slow search when plain steps stall
 */
record Setup(FlowModel model, @Nullable Constants constants, boolean searches) {
    Setup(FlowModel model) {
        this(model, null, true);
    }

    Constants fitted() {
        return constants == null ? Constants.shipped() : constants;
    }

    Laws laws(State state) {
        return model == FlowModel.REFINED ? new RefinedLaws(state, fitted()) : new PublishedLaws(state);
    }
}
