package flowgauge.report.survey;

import flowgauge.stats.Measurement;
import java.util.List;

/** What an engine may say beside its figures. */
public enum Remark {
    WARNING,
    /** A known defect of the engine that the case runs into. */
    DEFECT,
    NOTE;

    List<String> of(Measurement measured) {
        return switch (this) {
            case WARNING -> measured.warnings();
            case DEFECT -> measured.defects();
            case NOTE -> measured.mean().notes();
        };
    }
}
