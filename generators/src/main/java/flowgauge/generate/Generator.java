package flowgauge.generate;

import flowgauge.option.Option;
import flowgauge.option.Options;
import flowgauge.scenario.Scenario;
import java.util.List;

/** A family of scenarios. The same options give the same scenario on every machine. */
public interface Generator {
    /** Returns the name that commands and suites use. */
    String kind();

    /** Returns one sentence for help. */
    String description();

    List<Option<?>> options();

    Scenario generate(Options options);
}
