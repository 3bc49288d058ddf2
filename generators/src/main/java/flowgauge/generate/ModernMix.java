package flowgauge.generate;

import flowgauge.option.NetworkOptions;
import flowgauge.option.Options;
import flowgauge.scenario.Aqm;
import flowgauge.scenario.Flow;
import flowgauge.scenario.PortOverride;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Red;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.TcpSettings.Variant;
import flowgauge.scenario.Traffic;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;

/** Newer TCP and queue disciplines for a random network, which keeps its shape, rates and delays. */
enum ModernMix {
    /** BBR, in half of the draws beside CUBIC or SACK, through drop-tail queues. */
    BBR,
    /** DCTCP with step marking. */
    DCTCP,
    /** CUBIC or SACK, in a third of the draws with ECN, through CoDel or FQ-CoDel. */
    CODEL,
    /** Any of those variants for each flow, and any discipline for each scheduled queue. */
    ALL;

    private static final List<Variant> LOSS_BASED = List.of(Variant.CUBIC, Variant.CUBIC, Variant.SACK);
    private static final List<Variant> ANY = List.of(Variant.BBR, Variant.DCTCP, Variant.CUBIC, Variant.SACK);

    Scenario layOver(Scenario classic, Options options) {
        Dice dice = new Dice(~options.get(NetworkOptions.SEED));
        Variant lossBased = dice.pick(LOSS_BASED);
        boolean mixed = dice.chance(0.5);
        boolean ecn = (this == CODEL || this == ALL) && dice.chance(1.0 / 3);
        List<Flow> flows = new ArrayList<>();
        for (Flow flow : classic.flows()) {
            if (flow.traffic() instanceof Traffic.Bulk bulk) {
                Variant variant =
                        switch (this) {
                            case BBR -> (mixed && flows.size() % 2 == 1) ? lossBased : Variant.BBR;
                            case DCTCP -> Variant.DCTCP;
                            case CODEL -> lossBased;
                            case ALL -> dice.pick(ANY);
                        };
                TcpSettings tcp = bulk.tcp().withVariant(variant).withEcn(ecn && variant != Variant.BBR);
                flows.add(flow.withTraffic(new Traffic.Bulk(NetworkOptions.tcp(options, tcp))));
            } else {
                flows.add(flow);
            }
        }
        long limit =
                Math.min(150, classic.defaults().queue().leaves().get(0).limit().amount());
        Aqm common = options.find(NetworkOptions.AQM).orElse(aqm(dice, limit));
        Supplier<Aqm> each =
                () -> this == ALL ? options.find(NetworkOptions.AQM).orElse(aqm(dice, limit)) : common;
        List<PortOverride> ports = classic.ports().stream()
                .map(port -> PortOverride.queue(
                        port.from(), port.to(), RandomQueues.withAqm(Objects.requireNonNull(port.queue()), each)))
                .toList();
        Queue queue = RandomQueues.withAqm(classic.defaults().queue(), () -> common);
        return new Scenario(
                this + "-" + classic.name(),
                classic.hosts(),
                classic.switches(),
                classic.defaults()
                        .withQueue(queue)
                        .withTcp(((Traffic.Bulk) flows.get(0).traffic()).tcp()),
                classic.links(),
                ports,
                flows,
                classic.run());
    }

    private Aqm aqm(Dice dice, long limit) {
        int threshold = (int) Math.max(1, limit * dice.logUniform(0.1, 0.5));
        Aqm marking = new Aqm.StepMarking(threshold);
        return dice.pick(
                switch (this) {
                    case BBR -> List.of(Aqm.DROP_TAIL);
                    case DCTCP -> List.of(marking);
                    case CODEL -> List.<Aqm>of(Aqm.CoDel.DEFAULT, Aqm.FqCoDel.DEFAULT);
                    case ALL ->
                        List.of(
                                Aqm.DROP_TAIL,
                                new Red(threshold / 2.0, 1.5 * threshold),
                                marking,
                                Aqm.CoDel.DEFAULT,
                                Aqm.FqCoDel.DEFAULT);
                });
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
