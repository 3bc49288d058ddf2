package flowgauge.hunt;

import flowgauge.engine.Engine;
import flowgauge.engine.Feature;
import flowgauge.scenario.Aqm;
import flowgauge.scenario.Red;
import flowgauge.scenario.TcpSettings;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The TCP variants and queue disciplines that a hunt may draw: the newer ones only where both engines have them. */
record Repertoire(Set<Feature> features) {
    static final Repertoire CLASSIC = new Repertoire(Set.of());

    static Repertoire sharedBy(Engine model, Engine reference) {
        return new Repertoire(
                model.features().stream().filter(reference.features()::contains).collect(Collectors.toSet()));
    }

    boolean hasEcn() {
        return features.contains(Feature.ECN);
    }

    List<TcpSettings.Variant> variants() {
        return Stream.of(TcpSettings.Variant.values())
                .filter(variant -> switch (variant) {
                    // Reno is NewReno but for the timeouts that any burst of losses brings it.
                    case RENO -> false;
                    case NEWRENO, SACK, CUBIC -> true;
                    case BBR -> features.contains(Feature.BBR);
                    case DCTCP -> features.contains(Feature.DCTCP);
                })
                .toList();
    }

    /** Returns the disciplines for a queue that should start to act at so many frames. */
    List<Aqm> aqms(int thresholdFrames) {
        return Stream.of(Aqm.Kind.values())
                .flatMap(kind -> switch (kind) {
                    case DROP_TAIL -> Stream.of(Aqm.DROP_TAIL);
                    case RED -> given(Feature.RED, new Red(thresholdFrames / 2.0, 1.5 * thresholdFrames));
                    case STEP_MARKING -> given(Feature.STEP_MARKING, new Aqm.StepMarking(thresholdFrames));
                    case CODEL -> given(Feature.CODEL, Aqm.CoDel.DEFAULT);
                    case FQ_CODEL -> given(Feature.FQ_CODEL, Aqm.FqCoDel.DEFAULT);
                })
                .toList();
    }

    /** Returns the values of the random generator's {@code mix} to start from. */
    List<String> mixes() {
        return Stream.of(
                        Map.entry("bbr", Set.of(Feature.BBR)),
                        Map.entry("dctcp", Set.of(Feature.DCTCP, Feature.STEP_MARKING)),
                        Map.entry("codel", Set.of(Feature.CODEL, Feature.FQ_CODEL, Feature.ECN)))
                .filter(mix -> features.containsAll(mix.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private Stream<Aqm> given(Feature feature, Aqm aqm) {
        return features.contains(feature) ? Stream.of(aqm) : Stream.empty();
    }
}
