package flowgauge.hunt;

import flowgauge.generate.Dice;
import flowgauge.generate.RandomQueues;
import flowgauge.generate.Regime;
import flowgauge.scenario.Aqm;
import flowgauge.scenario.Distribution;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Limit;
import flowgauge.scenario.Link;
import flowgauge.scenario.LinkSettings;
import flowgauge.scenario.PortOverride;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.TcpSettings.Variant;
import flowgauge.scenario.Traffic;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes small random changes that keep a scenario within a regime. */
final class Mutator {
    private static final int MOST_FLOWS = 10;
    private static final int MOST_LINKS = 24;
    private static final int ATTEMPTS = 100;

    private final Dice dice;
    private final Regime regime;
    private final Repertoire repertoire;
    private final List<Consumer<Draft>> changes = new ArrayList<>(List.of(
            this::rate,
            this::delay,
            this::loss,
            this::buffer,
            this::window,
            this::variant,
            this::scheduler,
            this::trafficClass,
            this::addFlow,
            this::removeFlow,
            this::reverseFlow,
            this::addHost,
            this::splitLink,
            this::joinSwitches));

    Mutator(Dice dice, Regime regime, Repertoire repertoire) {
        this.dice = dice;
        this.regime = regime;
        this.repertoire = repertoire;
        if (regime != Regime.LOSS_FREE && !repertoire.equals(Repertoire.CLASSIC)) {
            changes.addAll(List.of(this::aqm, this::ecn));
        }
    }

    /** Turns the first flow into Poisson arrivals, so that there are completion times to compare. */
    Scenario withArrivals(Scenario scenario) {
        return Draft.edit(scenario, draft -> {
                    Flow first = draft.flows.get(0);
                    double loadBps = Dice.round(Draft.slowestBps(draft.links) * dice.logUniform(0.1, 0.4));
                    Distribution size = new Distribution.Exponential(Dice.round(dice.logUniform(4e3, 40e3)));
                    draft.flows.set(
                            0,
                            first.withTraffic(
                                    new Traffic.Arrivals(((Traffic.OverTcp) first.traffic()).tcp(), loadBps, size)));
                })
                .orElse(scenario);
    }

    Scenario mutate(Scenario scenario) {
        return Stream.generate(() -> Draft.edit(scenario, dice.pick(changes)))
                .limit(ATTEMPTS)
                .flatMap(Optional::stream)
                .filter(changed ->
                        changed.flows().size() <= MOST_FLOWS && changed.links().size() <= MOST_LINKS)
                .findFirst()
                .orElse(scenario);
    }

    private void rate(Draft draft) {
        double least = regime == Regime.LOSS_FREE ? 10e6 : 1e6;
        link(draft, link -> link.withRate(scaled(link.rateBps(), least, 10e9)));
    }

    private void delay(Draft draft) {
        double most = regime == Regime.SHORT_QUEUES ? 0.001 : 0.05;
        link(
                draft,
                link -> link.withDelay(
                        dice.chance(0.5) ? scaled(link.delaySeconds(), 50e-9, most) : dice.logUniform(1e-6, most)));
    }

    private void loss(Draft draft) {
        if (regime != Regime.LOSS_FREE) {
            link(draft, link -> link.withLoss(link.loss() > 0 ? 0 : dice.logUniform(2e-4, 0.02)));
        }
    }

    private void buffer(Draft draft) {
        if (regime != Regime.LOSS_FREE) {
            Limit limit = Limit.frames(regime == Regime.LOSSY ? (long) dice.logUniform(30, 200) : dice.between(5, 29));
            draft.changeFifos(fifo -> fifo.withLimit(limit));
        }
    }

    private void aqm(Draft draft) {
        long limit = Math.min(200, Traits.buffer(draft.defaults).amount());
        Aqm aqm = dice.pick(repertoire.aqms((int) Math.max(2, limit * dice.logUniform(0.1, 0.5))));
        draft.changeFifos(fifo -> fifo.withAqm(aqm));
    }

    private void ecn(Draft draft) {
        tcp(draft, tcp -> tcp.withEcn(repertoire.hasEcn() && !tcp.ecn() && tcp.variant() != Variant.BBR));
    }

    private void window(Draft draft) {
        tcp(draft, tcp -> tcp.withWindow((int) scaled(tcp.window(), 4, regime == Regime.LOSSY ? 1000 : 64)));
    }

    private void variant(Draft draft) {
        tcp(draft, tcp -> {
            Variant variant = dice.pick(repertoire.variants());
            return tcp.withVariant(variant).withEcn(tcp.ecn() && variant != Variant.BBR);
        });
    }

    private void scheduler(Draft draft) {
        Link link = dice.pick(draft.links);
        boolean forward = dice.chance(0.5);
        String from = forward ? link.a() : link.b();
        String to = forward ? link.b() : link.a();
        draft.ports.removeIf(port -> port.from().equals(from) && port.to().equals(to));
        Queue queue = new RandomQueues(dice, Traits.buffer(draft.defaults), "mixed")
                .draw(link.settings().rateBps());
        if (queue instanceof Queue.Scheduler && !draft.hosts.contains(from)) {
            draft.ports.add(PortOverride.queue(from, to, queue));
        }
    }

    private void trafficClass(Draft draft) {
        if (!draft.ports.isEmpty()) {
            flow(draft, flow -> flow.traffic() instanceof Traffic.Udp ? flow : flow.withClass(dice.between(0, 2)));
        }
    }

    private void addFlow(Draft draft) {
        addFlowFrom(draft, dice.pick(draft.hosts));
    }

    private void addFlowFrom(Draft draft, String from) {
        String to = draft.hosts.get(dice.other(draft.hosts.indexOf(from), draft.hosts.size()));
        String name = unused("f", draft.flows.stream().map(Flow::name).toList());
        draft.flows.add(
                dice.chance(0.15)
                        ? Flow.of(
                                name,
                                from,
                                to,
                                new Traffic.Udp(Dice.round(
                                        dice.pick(draft.links).settings().rateBps() * dice.logUniform(0.02, 0.3))))
                        : Draft.between(dice.pick(draft.flows), name, from, to));
    }

    private void removeFlow(Draft draft) {
        draft.flows.remove(dice.pick(draft.flows));
    }

    private void reverseFlow(Draft draft) {
        flow(draft, flow -> Draft.between(flow, flow.name(), flow.to().get(0), flow.from()));
    }

    private void addHost(Draft draft) {
        Link like = dice.pick(draft.links);
        String host = unused("h", draft.hosts);
        draft.links.add(new Link(
                host,
                draft.hosts.contains(like.b()) ? like.a() : like.b(),
                like.settings().withLoss(0),
                1));
        draft.hosts.add(host);
        addFlowFrom(draft, host);
    }

    private void splitLink(Draft draft) {
        Link link = dice.pick(draft.links);
        String middle = unused(
                "sw",
                draft.links.stream()
                        .flatMap(each -> Stream.of(each.a(), each.b()))
                        .toList());
        draft.links.remove(link);
        draft.links.add(new Link(link.a(), middle, link.settings(), 1));
        draft.links.add(new Link(
                middle,
                link.b(),
                link.settings().withRate(scaled(link.settings().rateBps(), 10e6, 10e9)),
                1));
    }

    private void joinSwitches(Draft draft) {
        Link link = dice.pick(draft.links);
        if (draft.isTrunk(link)) {
            draft.merge(link.b(), link.a());
        }
    }

    private void link(Draft draft, UnaryOperator<LinkSettings> change) {
        int index = dice.between(0, draft.links.size() - 1);
        draft.set(index, change.apply(draft.links.get(index).settings()));
    }

    private void flow(Draft draft, UnaryOperator<Flow> change) {
        int index = dice.between(0, draft.flows.size() - 1);
        draft.flows.set(index, change.apply(draft.flows.get(index)));
    }

    private void tcp(Draft draft, UnaryOperator<TcpSettings> change) {
        flow(draft, flow -> Draft.withTcp(flow, change));
    }

    private double scaled(double value, double least, double most) {
        return Math.max(least, Math.min(most, Dice.round(value * dice.logUniform(0.25, 4))));
    }

    private static String unused(String prefix, List<String> names) {
        return IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> prefix + i)
                .filter(name -> !names.contains(name))
                .findFirst()
                .orElseThrow();
    }
}
