package flowgauge.flow.constants;

import flowgauge.input.Node;
import flowgauge.input.YamlReader;
import flowgauge.input.YamlWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A value for each {@link Constant}: the shipped ones, or a file's. It is immutable. */
public final class Constants {
    private static final int VERSION = 1;
    private static final String RESOURCE = "/flowgauge/flow/constants.yaml";
    private static final List<Constant> ALL = List.of(Constant.values());

    private final double[] values;
    private final Definition[] definitions;

    /**
     * What a file says of a constant beside its value.
     *
     * @param without the value at which its correction has no effect, or NaN if the model cannot do without it
     */
    public record Definition(double least, double most, double without, String meaning) {}

    private Constants(double[] values, Definition[] definitions) {
        this.values = values;
        this.definitions = definitions;
    }

    public static Constants shipped() {
        return Shipped.CONSTANTS;
    }

    /** Reads a file. A constant that it leaves out keeps its shipped value, and it can only narrow the bounds. */
    public static Constants read(Path file) {
        return read(YamlReader.read(file), shipped());
    }

    private static Constants read(Node root, Constants base) {
        root.allow("version", "fittedTo", "constants").requireVersion(VERSION);
        Constants read = new Constants(base.values.clone(), base.definitions.clone());
        List<String> names = ALL.stream().map(Constant::toString).toList();
        for (Node entry : root.get("constants").allow(names).entries()) {
            read.take(names.indexOf(entry.key()), entry.allow("value", "least", "most", "without", "meaning"));
        }
        return read;
    }

    private void take(int index, Node entry) {
        Definition base = definitions[index];
        double least = Math.max(base.least(), entry.get("least", Node::number, base.least()));
        double most = Math.min(base.most(), entry.get("most", Node::number, base.most()));
        values[index] = entry.get("value").number();
        if (!(values[index] >= least && values[index] <= most)) {
            throw entry.error("the value must be from " + least + " to " + most);
        }
        definitions[index] = new Definition(
                least,
                most,
                entry.get("without", Node::number, base.without()),
                entry.get("meaning", Node::text, base.meaning()));
    }

    public double of(Constant constant) {
        return values[constant.ordinal()];
    }

    public Definition definition(Constant constant) {
        return definitions[constant.ordinal()];
    }

    /** Returns these constants with one value changed, which is kept within its bounds. */
    public Constants with(Constant constant, double value) {
        Definition bounds = definition(constant);
        double[] changed = values.clone();
        changed[constant.ordinal()] = Math.max(bounds.least(), Math.min(bounds.most(), value));
        return new Constants(changed, definitions);
    }

    /** Returns the text of a file that {@link #read} takes. */
    public String write(String fittedTo) {
        Map<String, Object> entries = new LinkedHashMap<>();
        for (Constant constant : ALL) {
            Definition definition = definition(constant);
            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put("value", of(constant));
            entry.put("least", definition.least());
            entry.put("most", definition.most());
            if (!Double.isNaN(definition.without())) {
                entry.put("without", definition.without());
            }
            entry.put("meaning", definition.meaning());
            entries.put(constant.toString(), entry);
        }
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("version", VERSION);
        document.put("fittedTo", fittedTo);
        document.put("constants", entries);
        return "# Constants of the model flow, written by flowgauge calibrate.\n" + YamlWriter.write(document);
    }

    /** Read at first use, which the published models never make. */
    private static final class Shipped {
        static final Constants CONSTANTS = load();

        private static Constants load() {
            Definition[] open = new Definition[ALL.size()];
            Arrays.fill(open, new Definition(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NaN, ""));
            try (InputStream in = Objects.requireNonNull(Constants.class.getResourceAsStream(RESOURCE))) {
                String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
                return read(YamlReader.parse(RESOURCE, text), new Constants(new double[open.length], open));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
