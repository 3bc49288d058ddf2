package flowgauge.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.routing.Network;
import flowgauge.scenario.Link;
import flowgauge.scenario.PortOverride;
import flowgauge.scenario.Scenario;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A random network, written in any format under any names and units, comes back the same or with a note. */
class RoundTripTest {
    private record Spelt(String symbol, String factor) {}

    /** A quantity of a link; its names are written as words with spaces between. */
    private enum Quantity {
        RATE("rate", "unit", 1e9, "bandwidth,capacity,link speed,bw,data rate", "bps 1,kbps 1e3,Mbps 1e6,Gbit 1e9"),
        DELAY("delay", "delay-unit", 1e-3, "delay,latency,propagation delay", "ms 1e-3,us 1e-6,seconds 1,ns 1e-9"),
        LOSS("loss", "loss-unit", 0, "loss,packet loss,loss rate", "percent 1e-2,ppm 1e-6"),
        WEIGHT("weight", "", 1, "weight,cost,igp metric", "");

        private final String noun;
        private final String unitOption;
        private final double fallback;
        private final String names;
        private final String units;

        Quantity(String noun, String unitOption, double fallback, String names, String units) {
            this.noun = noun;
            this.unitOption = unitOption;
            this.fallback = fallback;
            this.names = names;
            this.units = units;
        }

        BigDecimal draw(Random random) {
            int exponent =
                    switch (this) {
                        case RATE -> 5 + random.nextInt(4);
                        case DELAY, LOSS -> -5 - random.nextInt(2);
                        case WEIGHT -> 0;
                    };
            return BigDecimal.valueOf(1 + random.nextInt(999)).scaleByPowerOfTen(exponent);
        }
    }

    private enum Place {
        VALUE,
        NAME,
        BESIDE,
        OPTION
    }

    private final Map<String, String> options = new HashMap<>();
    private final List<NetworkWriter.Edge> edges = new ArrayList<>();
    private final List<Map<Quantity, Double>> expected = new ArrayList<>();
    private final List<String> unknownNames = new ArrayList<>();

    @Property(seed = "21", tries = 300)
    void comesBackTheSameOrWithANote(@ForAll long seed, @ForAll NetworkWriter format) throws IOException {
        new RoundTripTest().check(new Random(seed), format);
    }

    private void check(Random random, NetworkWriter format) throws IOException {
        int nodes = 3 + random.nextInt(6);
        for (int to = 1; to < nodes; to++) {
            int parent = random.nextInt(to);
            for (int from = 0; from < to; from++) {
                if (from == parent || random.nextInt(4) == 0) {
                    edges.add(new NetworkWriter.Edge(from, to, new LinkedHashMap<>()));
                    expected.add(new HashMap<>());
                }
            }
        }
        if (format == NetworkWriter.REPETITA) {
            for (NetworkWriter.Edge edge : List.copyOf(edges)) {
                edges.add(new NetworkWriter.Edge(edge.to(), edge.from(), new LinkedHashMap<>()));
                expected.add(new HashMap<>());
            }
        }
        Collections.shuffle(edges, random);
        for (Quantity quantity : Quantity.values()) {
            write(quantity, format, random);
        }
        Path file = Files.writeString(Files.createTempFile("network", ""), format.write(nodes, edges));
        try {
            compare(Importers.read(file, options), format, nodes);
        } finally {
            Files.delete(file);
        }
    }

    private void write(Quantity quantity, NetworkWriter format, Random random) {
        Spelt unit = spelt(pick(quantity.units, random));
        switch (format) {
            case REPETITA ->
                fixed(
                        quantity,
                        Map.of(
                                Quantity.RATE,
                                "kbps 1e3",
                                Quantity.WEIGHT,
                                "",
                                Quantity.DELAY,
                                byOption(quantity, unit, Quantity.DELAY)),
                        random);
            case SNDLIB, SNDLIB_XML ->
                fixed(
                        quantity,
                        Map.of(Quantity.RATE, byOption(quantity, unit, Quantity.RATE), Quantity.WEIGHT, ""),
                        random);
            case HPCC ->
                fixed(
                        quantity,
                        Map.of(Quantity.RATE, "Gbps 1e9", Quantity.DELAY, "ns 1e-9", Quantity.LOSS, ""),
                        random);
            case GML, GRAPHML, JSON, CSV, SPACED, DICTIONARIES -> free(quantity, unit, random);
        }
    }

    private String byOption(Quantity quantity, Spelt unit, Quantity chosen) {
        if (quantity == chosen) {
            options.put(quantity.unitOption, unit.symbol);
        }
        return unit.symbol + " " + unit.factor;
    }

    /** Writes a quantity in a format with fixed columns, if it has one for it. */
    private void fixed(Quantity quantity, Map<Quantity, String> units, Random random) {
        for (int i = 0; i < edges.size() && units.containsKey(quantity); i++) {
            BigDecimal value = quantity.draw(random);
            edges.get(i).values().put(quantity.noun, number(value, spelt(units.get(quantity))));
            expected.get(i).put(quantity, value.doubleValue());
        }
    }

    /** Writes a quantity under a known name, under one that an option gives, or under one that nobody explains. */
    private void free(Quantity quantity, Spelt unit, Random random) {
        int kind = random.nextInt(5);
        String words = kind > 1 ? pick(quantity.names, random) : "odd " + "abcd".charAt(quantity.ordinal());
        Place place = unit.symbol.isEmpty() ? Place.VALUE : Place.values()[random.nextInt(kind == 0 ? 3 : 4)];
        int style = random.nextInt(4);
        String name = styled(place == Place.NAME ? words + " " + unit.symbol : words, style);
        if (kind == 0) {
            unknownNames.add(name);
        } else if (kind == 1) {
            options.put(quantity.noun + "-attribute", style == 2 || random.nextBoolean() ? words : name);
        }
        if (place == Place.OPTION) {
            options.put(quantity.unitOption, unit.symbol);
        }
        for (int i = 0; i < edges.size(); i++) {
            BigDecimal value = quantity.draw(random);
            edges.get(i).values().put(name, number(value, unit) + (place == Place.VALUE ? unit.symbol : ""));
            if (place == Place.BESIDE) {
                edges.get(i).values().put(styled(words + " unit", style), unit.symbol);
            }
            if (kind != 0) {
                expected.get(i).put(quantity, value.doubleValue());
            }
        }
    }

    private void compare(Imported imported, NetworkWriter format, int nodes) {
        Scenario scenario = imported.scenario();
        Network network = Network.of(scenario);
        String prefix = format == NetworkWriter.HPCC ? "" : "n";
        assertThat(scenario.switches()).hasSize(nodes);
        assertThat(scenario.links()).hasSize(nodes + edges.size() / (format == NetworkWriter.REPETITA ? 2 : 1));
        Map<String, Integer> ports = new HashMap<>();
        for (int port = 0; port < network.ports().size(); port++) {
            ports.put(network.portName(port), port);
        }
        for (int i = 0; i < edges.size(); i++) {
            String from = prefix + edges.get(i).from();
            String to = prefix + edges.get(i).to();
            int port = Objects.requireNonNull(ports.get(from + "->" + to));
            Link link = scenario.links().get(port / 2);
            for (Quantity quantity : Quantity.values()) {
                double value =
                        switch (quantity) {
                            case RATE -> network.ports().get(port).link().rateBps();
                            case DELAY -> network.ports().get(port).link().delaySeconds();
                            case LOSS -> network.ports().get(port).link().loss();
                            case WEIGHT ->
                                scenario.ports().stream()
                                        .filter(each -> each.from().equals(from)
                                                && each.to().equals(to))
                                        .map(PortOverride::weight)
                                        .filter(Objects::nonNull)
                                        .findAny()
                                        .orElse(link.weight());
                        };
                assertThat(value)
                        .as("%s of %s with %s", quantity, edges.get(i), options)
                        .isCloseTo(expected.get(i).getOrDefault(quantity, quantity.fallback), withinPercentage(1e-8));
            }
        }
        List<String> unused = imported.notes().stream()
                .filter(note -> note.startsWith("edge attributes not used"))
                .toList();
        assertThat(unused).hasSize(unknownNames.isEmpty() ? 0 : 1);
        unknownNames.forEach(name -> assertThat(unused.get(0)).containsIgnoringCase(name));
    }

    private static String number(BigDecimal value, Spelt unit) {
        return value.divide(new BigDecimal(unit.factor)).stripTrailingZeros().toPlainString();
    }

    private static Spelt spelt(String unit) {
        return unit.isEmpty() ? new Spelt("", "1") : new Spelt(unit.split(" ", -1)[0], unit.split(" ", -1)[1]);
    }

    private static String pick(String choices, Random random) {
        String[] each = choices.split(",", -1);
        return each[random.nextInt(each.length)];
    }

    private static String styled(String words, int style) {
        return switch (style) {
            case 0 -> words.replace(' ', '_');
            case 1 -> words.replace(' ', '_').toUpperCase(Locale.ROOT);
            case 2 -> words.replace(" ", "").toLowerCase(Locale.ROOT);
            default ->
                Pattern.compile(" (.)")
                        .matcher(words)
                        .replaceAll(start -> start.group(1).toUpperCase(Locale.ROOT));
        };
    }
}
