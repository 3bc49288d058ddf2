package flowgauge.importer;

import flowgauge.allocation.Demand;
import flowgauge.input.Node;
import java.util.List;

/**
 * Demands whose rates are still the file's bare numbers.
 *
 * @param unit what the file says that they are in, or empty
 */
record Demands(List<Demand> numbers, String unit) {
    static final Demands NONE = new Demands(List.of(), "");

    static Demand number(String from, String to, Node value, String place) {
        if (value.number() < 0) {
            throw value.error("'" + value.text() + "' is negative; write a demand of zero or more");
        }
        return new Demand(from, to, value.number(), place);
    }

    /** Returns them in bit/s. Without a unit in the file or in an option, they are in Mb/s. */
    List<Demand> resolve(Choices choices, Notes notes) {
        String symbol = unit;
        if (symbol.isEmpty()) {
            symbol = choices.text(Measure.RATE.option());
            choices.use(Measure.RATE.option());
        }
        if (symbol.isEmpty()) {
            symbol = "Mbps";
            notes.add("the demands have no unit, and are read as Mbps for lack of --unit");
        }
        double bps = Measure.RATE.value(Node.of("unit", "1"), symbol);
        return numbers.stream()
                .map(each -> new Demand(each.from(), each.to(), each.rateBps() * bps, each.place()))
                .toList();
    }
}
