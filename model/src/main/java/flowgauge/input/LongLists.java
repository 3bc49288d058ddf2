package flowgauge.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Refuses a scenario with too many nodes or flows before it is parsed, which would take half a minute and more than a
 * small heap. It only counts dashes, commas and brackets, and errs low: the exact check comes with routing.
 */
final class LongLists {
    private static final Pattern KEY = Pattern.compile("(?<![\\w-])(flows|hosts|switches)[\"']?\\h*+:\\s*+(?=[\\[-])");

    private final String text;
    private int at;

    private LongLists(String text, int start) {
        this.text = text;
        this.at = start;
    }

    static void refuse(String file, String text) {
        if (text.length() < 2 * Limits.NODES) {
            return;
        }
        Matcher key = KEY.matcher(text);
        int from = 0;
        while (key.find(from)) {
            LongLists list = new LongLists(text, key.end());
            long items = text.charAt(key.end()) == '[' ? list.bracketed() : list.dashed();
            int most = key.group(1).equals("flows") ? Limits.FLOWS : Limits.NODES;
            if (items > most) {
                throw InputException.at(
                        file,
                        text.substring(0, key.start() + 1).lines().count(),
                        "there are more than " + most + " " + key.group(1) + "; use fewer");
            }
            from = list.at;
        }
    }

    /** Counts the items of a list like {@code [a, b]}. */
    private long bracketed() {
        long commas = 0;
        int depth = 0;
        do {
            char c = text.charAt(at++);
            switch (c) {
                case '[', '{' -> depth++;
                case ']', '}' -> depth--;
                case ',' -> commas += depth == 1 ? 1 : 0;
                case '"', '\'' -> skipPast(c);
                case '#' -> skipPast('\n');
                default -> {}
            }
        } while (depth > 0 && at < text.length());
        return depth == 0
                        && text.substring(Math.max(0, at - 100), at - 1).strip().endsWith(",")
                ? commas
                : commas + 1;
    }

    /** Counts the lines that start with a dash as far in as the first. */
    private long dashed() {
        int indent = 0;
        while (text.charAt(at - indent - 1) == ' ') {
            indent++;
        }
        at -= indent;
        long dashes = 0;
        while (at < text.length()) {
            int first = at;
            while (first < text.length() - 1 && text.charAt(first) == ' ') {
                first++;
            }
            char c = text.charAt(first);
            if (first - at == indent && c == '-') {
                dashes++;
            } else if (first - at <= indent && "#\r\n".indexOf(c) < 0) {
                break;
            }
            skipPast('\n');
        }
        return dashes;
    }

    private void skipPast(char end) {
        int found = text.indexOf(end, at);
        at = found < 0 ? text.length() : found + 1;
    }
}
