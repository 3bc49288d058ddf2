package flowgauge.fct;

import flowgauge.engine.Availability;
import flowgauge.engine.Engine;
import flowgauge.engine.Feature;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.routing.Network;
import flowgauge.scenario.Traffic;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The baseline for completion times: transfers share the links max-min fairly, with no slow start and no queue. */
public final class MaxMinEngine implements Engine {
    @Override
    public String name() {
        return "max-min";
    }

    @Override
    public String description() {
        return "plain max-min sharing among transfers, as a baseline";
    }

    @Override
    public Availability availability() {
        return Availability.builtIn();
    }

    /** It has no TCP and no queue by design, so every kind of either is the same to it. */
    @Override
    public Set<Feature> features() {
        return EnumSet.of(
                Feature.RENO,
                Feature.SACK,
                Feature.CUBIC,
                Feature.BBR,
                Feature.DCTCP,
                Feature.ECN,
                Feature.RED,
                Feature.STEP_MARKING,
                Feature.CODEL,
                Feature.FQ_CODEL,
                Feature.BYTE_LIMIT,
                Feature.MULTIPATH,
                Feature.START_STOP,
                Feature.TRANSFER,
                Feature.ARRIVALS,
                Feature.EMPIRICAL);
    }

    @Override
    public List<String> unsupported(Network network) {
        List<String> parts = new ArrayList<>(Engine.super.unsupported(network));
        network.scenario().flows().stream()
                .filter(flow -> flow.traffic().kind() == Traffic.Kind.BULK
                        || flow.traffic().kind() == Traffic.Kind.UDP)
                .findFirst()
                .ifPresent(flow -> parts.add("a long-lived flow (flow '" + flow.name() + "')"));
        return parts;
    }

    @Override
    public Result run(Network network, Run run) {
        return new MaxMinSharing(network, run)
                .solve()
                .note("max-min ignores TCP, queues and loss")
                .build();
    }
}
