package flowgauge.hunt;

import flowgauge.scenario.Aqm;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Limit;
import flowgauge.scenario.Link;
import flowgauge.scenario.LinkSettings;
import flowgauge.scenario.PortOverride;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** The ways to make a scenario one step simpler, the largest steps first. None undoes another, so shrinking ends. */
final class Simplifications {
    private final Scenario scenario;
    private final List<Consumer<Draft>> steps = new ArrayList<>();

    private Simplifications(Scenario scenario) {
        this.scenario = scenario;
    }

    static List<Scenario> of(Scenario scenario) {
        Simplifications all = new Simplifications(scenario);
        all.fewerFeatures();
        all.fewerParts();
        all.plainerValues();
        return all.steps.stream()
                .map(step -> Draft.edit(scenario, step))
                .flatMap(Optional::stream)
                .distinct()
                .toList();
    }

    private void fewerFeatures() {
        steps.add(draft -> {
            draft.ports.clear();
            draft.flows.replaceAll(flow -> flow.withClass(0));
        });
        steps.add(draft -> {
            if (draft.ports.isEmpty() && !Traits.buffer(draft.defaults).isUnlimited()) {
                draft.defaults = draft.defaults.withQueue(Queue.fifo(Limit.UNLIMITED));
                // A window that only loss held back would now fill the queue for seconds.
                tcp(draft, tcp -> tcp.withWindow(Math.min(64, tcp.window())));
            }
        });
        steps.add(draft -> draft.changeFifos(fifo -> fifo.withAqm(Aqm.DROP_TAIL)));
        steps.add(draft -> tcp(draft, tcp -> tcp.withEcn(false)));
        steps.add(draft -> tcp(draft, tcp -> tcp.withVariant(TcpSettings.Variant.NEWRENO)));
    }

    private void fewerParts() {
        for (Flow flow : scenario.flows()) {
            steps.add(draft -> draft.flows.remove(flow));
        }
        for (PortOverride port : scenario.ports()) {
            steps.add(draft -> draft.ports.remove(port));
        }
        for (Link link : scenario.links()) {
            if (!scenario.hosts().contains(link.a())) {
                steps.add(draft -> draft.merge(link.b(), link.a()));
                continue;
            }
            for (Link other : scenario.links()) {
                if (other.b().equals(link.b()) && scenario.hosts().contains(other.a()) && !other.equals(link)) {
                    steps.add(draft -> draft.merge(other.a(), link.a()));
                }
            }
        }
    }

    private void plainerValues() {
        LinkSettings plain = scenario.defaults().link();
        for (int i = 0; i < scenario.links().size(); i++) {
            int index = i;
            LinkSettings link = scenario.links().get(i).settings();
            for (LinkSettings simpler :
                    List.of(link.withLoss(0), link.withDelay(plain.delaySeconds()), link.withRate(plain.rateBps()))) {
                steps.add(draft -> draft.set(index, simpler));
            }
        }
        Traffic usual = new Traffic.Bulk(scenario.defaults().tcp());
        for (Flow flow : scenario.flows()) {
            if (flow.traffic() instanceof Traffic.Bulk) {
                steps.add(draft -> draft.flows.set(draft.flows.indexOf(flow), flow.withTraffic(usual)));
            }
        }
    }

    private static void tcp(Draft draft, UnaryOperator<TcpSettings> change) {
        draft.defaults = draft.defaults.withTcp(change.apply(draft.defaults.tcp()));
        draft.flows.replaceAll(flow -> Draft.withTcp(flow, change));
    }
}
