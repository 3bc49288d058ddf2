package flowgauge.generate;

import flowgauge.scenario.Aqm;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Limit;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Queue.Discipline;
import flowgauge.scenario.Traffic;
import java.util.List;
import java.util.function.Supplier;

/**
 * Draws queue trees over three classes. The upper classes of a priority scheduler are shaped, so none starves, and
 * class 0 is sure of a third of the link, which is room for the UDP flows that it carries.
 */
public record RandomQueues(Dice dice, Limit limit, String scheduler) {
    Flow classify(Flow flow) {
        return flow.traffic() instanceof Traffic.Udp ? flow : flow.withClass(dice.between(0, 2));
    }

    /** Draws the queue of a port with this rate. */
    public Queue draw(double rateBps) {
        return switch (scheduler.equals("mixed")
                ? dice.pick(List.of("fifo", "wfq", "priority", "nested"))
                : scheduler) {
            case "wfq" -> over(Discipline.WFQ, weighted(0, 4, 8), weighted(1, 1, 4), weighted(2, 1, 4));
            case "priority" ->
                over(
                        Discipline.PRIORITY,
                        shaped(0, rateBps * dice.logUniform(0.36, 0.45)),
                        shaped(1, rateBps * dice.logUniform(0.15, 0.35)),
                        weighted(2, 1, 1));
            case "nested" ->
                over(
                        Discipline.PRIORITY,
                        shaped(0, rateBps * dice.logUniform(0.36, 0.6)),
                        over(Discipline.WFQ, weighted(1, 1, 4), weighted(2, 1, 4)));
            default -> Queue.fifo(limit);
        };
    }

    /** Returns a queue tree whose FIFOs have other disciplines. */
    static Queue withAqm(Queue queue, Supplier<Aqm> aqm) {
        return queue instanceof Queue.Scheduler node
                ? new Queue.Scheduler(
                        node.discipline(),
                        node.children().stream()
                                .map(child -> withAqm(child, aqm))
                                .toList(),
                        node.weight(),
                        node.shapeBps())
                : ((Queue.Fifo) queue).withAqm(aqm.get());
    }

    private Queue weighted(int trafficClass, int least, int most) {
        return new Queue.Fifo(trafficClass, limit, null, dice.between(least, most), Queue.UNSHAPED);
    }

    private Queue shaped(int trafficClass, double bps) {
        return new Queue.Fifo(trafficClass, limit, null, 1, Math.max(1, Dice.round(bps)));
    }

    private static Queue over(Discipline discipline, Queue... children) {
        return new Queue.Scheduler(discipline, List.of(children), 1, Queue.UNSHAPED);
    }
}
