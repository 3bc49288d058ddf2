package flowgauge.input;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;

/** Writes maps, lists and scalars as YAML that diffs well: one line for each link, flow or other record. */
public final class YamlWriter {
    private YamlWriter() {}

    public static String write(Map<String, ?> document) {
        DumperOptions options = new DumperOptions();
        options.setDefaultFlowStyle(DumperOptions.FlowStyle.FLOW);
        options.setSplitLines(false);
        options.setDereferenceAliases(true);
        options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
        Yaml yaml = new Yaml(new Values(options), options);
        StringBuilder text = new StringBuilder();
        document.forEach((key, value) -> {
            text.append(key).append(':');
            if (value instanceof List<?> list && list.stream().anyMatch(Map.class::isInstance)) {
                list.forEach(item -> text.append("\n  - ").append(inline(yaml, item)));
            } else if (value instanceof Map<?, ?> map && map.values().stream().anyMatch(Map.class::isInstance)) {
                map.forEach((name, item) -> text.append("\n  ")
                        .append(inline(yaml, name))
                        .append(": ")
                        .append(inline(yaml, item)));
            } else {
                text.append(' ').append(inline(yaml, value));
            }
            text.append('\n');
        });
        return text.toString();
    }

    /** Inside brackets the emitter keeps any value on one line, and quotes what needs it. */
    private static String inline(Yaml yaml, Object value) {
        String bracketed = yaml.dump(List.of(value)).strip();
        return bracketed.substring(1, bracketed.length() - 1);
    }

    /** Writes 2.0 as 2 and 1.0E-4 as 0.0001. */
    private static final class Values extends Representer {
        Values(DumperOptions options) {
            super(options);
            representers.put(Double.class, value -> {
                String plain =
                        BigDecimal.valueOf((Double) value).stripTrailingZeros().toPlainString();
                return representScalar(plain.contains(".") ? Tag.FLOAT : Tag.INT, plain);
            });
        }
    }
}
