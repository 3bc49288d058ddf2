package flowgauge.input;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jetbrains.annotations.ApiStatus;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** Writes maps, lists and scalars as YAML that diffs well: one line for each link, flow or other record. */
@ApiStatus.Internal
public final class YamlWriter {
    /** Words and quantities that need no quotes. Starting the emitter for each would take most of the time. */
    private static final Pattern PLAIN = Pattern.compile(
            "(?!(?i:yes|no|on|off|true|false|null)$)[A-Za-z][\\w.-]*+|\\d++(\\.\\d++)?([kMGT]?(bps|B)|[mun]?s)");

    /** Past this many zeros a number is written with an exponent. */
    private static final int MOST_ZEROS = 30;

    private final StringBuilder text = new StringBuilder();
    private final Yaml emitter;

    private YamlWriter() {
        DumperOptions options = new DumperOptions();
        options.setDefaultFlowStyle(DumperOptions.FlowStyle.FLOW);
        options.setSplitLines(false);
        options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
        emitter = new Yaml(options);
    }

    public static String write(Map<String, ?> document) {
        YamlWriter writer = new YamlWriter();
        document.forEach(writer::section);
        return writer.text.toString();
    }

    private void section(String key, Object value) {
        text.append(key).append(':');
        if (value instanceof List<?> list && list.stream().anyMatch(Map.class::isInstance)) {
            for (Object item : list) {
                text.append("\n  - ");
                inline(item);
            }
        } else if (value instanceof Map<?, ?> map && map.values().stream().anyMatch(Map.class::isInstance)) {
            map.forEach((name, item) -> entry("\n  ", name, item));
        } else {
            text.append(' ');
            inline(value);
        }
        text.append('\n');
    }

    private void inline(Object value) {
        if (value instanceof List<?> list) {
            text.append('[');
            for (int i = 0; i < list.size(); i++) {
                text.append(i == 0 ? "" : ", ");
                inline(list.get(i));
            }
            text.append(']');
        } else if (value instanceof Map<?, ?> map) {
            text.append('{');
            int start = text.length();
            map.forEach((key, item) -> entry(text.length() == start ? "" : ", ", key, item));
            text.append('}');
        } else if (value instanceof Double number) {
            BigDecimal exact = BigDecimal.valueOf(number).stripTrailingZeros();
            text.append(Math.abs(exact.scale()) > MOST_ZEROS ? number.toString() : exact.toPlainString());
        } else if (value instanceof Number
                || value instanceof Boolean
                || (value instanceof String word && PLAIN.matcher(word).matches())) {
            text.append(value);
        } else {
            // Inside brackets the emitter keeps any value on one line, and quotes what needs it.
            String bracketed = emitter.dump(List.of(value)).strip();
            text.append(bracketed, 1, bracketed.length() - 1);
        }
    }

    private void entry(String before, Object key, Object value) {
        text.append(before);
        inline(key);
        text.append(": ");
        inline(value);
    }
}
