package flowgauge.input;

import static org.assertj.core.api.Assertions.assertThat;

import flowgauge.engine.Result;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a valid text in seeded ways. {@code -Dflowgauge.fuzz=N} makes N times as many mutants. */
public final class Fuzzer {
    private static final int ROUNDS = 250 * Integer.getInteger("flowgauge.fuzz", 1);
    private static final Pattern TOKEN = Pattern.compile("(?s)[\\d.]+|\\p{L}+|.");
    private static final List<String> ODD = List.of(
            "",
            "0",
            "-1",
            "-0",
            "1",
            "1.0000001",
            "1e-99",
            "1e99",
            "1e-320",
            "1e999",
            "2147483648",
            "99999999999999999999",
            "NaN",
            "nan",
            "Infinity",
            "inf",
            "0x10",
            "1d",
            "1,000",
            "\u0663",
            "\u0000",
            "\u001b",
            "\u0085",
            "\u2028",
            "\ud83d\ude80",
            " ",
            "\t",
            "\n",
            "\r",
            "\"",
            "'",
            "\\",
            "[",
            "]",
            "{",
            "}",
            "[]",
            "{}",
            ",",
            ";",
            ":",
            "#",
            "*a",
            "&a ",
            "!!",
            "%",
            "<",
            "&",
            "-",
            "? ",
            "x".repeat(2000));

    /** Reads a text, and checks what it made of it. */
    public interface Parser {
        void parse(String text) throws IOException;
    }

    private Fuzzer() {}

    /** Asserts that each mutant is read, or refused: with one short line if it is a user's input. */
    public static void check(String sample, Class<? extends RuntimeException> refusal, Parser parser)
            throws IOException {
        parser.parse(sample);
        List<String> tokens =
                TOKEN.matcher(sample).results().map(MatchResult::group).toList();
        SplittableRandom random = new SplittableRandom(sample.hashCode());
        Map<String, String> faults = new TreeMap<>();
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String mutant = mutate(tokens, random);
            try {
                parser.parse(mutant);
            } catch (RuntimeException | AssertionError e) {
                String message = String.valueOf(e.getMessage());
                boolean oneLine = message.length() < 600 && message.chars().noneMatch(Character::isISOControl);
                if (refusal.isInstance(e) && (oneLine || !(e instanceof InputException))) {
                    refused++;
                } else {
                    faults.putIfAbsent(
                            origin(e), Spelling.shorten(message) + "\n" + mutant.replaceAll("x{100,}", "x..."));
                }
            }
        }
        assertThat(faults).isEmpty();
        assertThat(refused).as("mutants must reach both outcomes").isStrictlyBetween(0, ROUNDS);
    }

    public static void assertSound(Result result) {
        for (int flow = 0; flow < result.flowCount(); flow++) {
            // Adding zero turns -0.0 into 0.0.
            assertThat(result.throughputBps(flow) + 0.0).isBetween(0.0, Double.MAX_VALUE);
        }
    }

    private static String origin(Throwable e) {
        return e.getClass().getSimpleName() + " at "
                + Arrays.stream(e.getStackTrace())
                        .map(Object::toString)
                        .filter(frame ->
                                frame.startsWith("flowgauge") && !frame.matches(".*(InputException|Node\\.error).*"))
                        .findFirst()
                        .orElse("");
    }

    private static String mutate(List<String> sample, SplittableRandom random) {
        List<String> tokens = new ArrayList<>(sample);
        for (int edits = random.nextInt(1, 3); edits > 0 && !tokens.isEmpty(); edits--) {
            int at = random.nextInt(tokens.size());
            String odd = ODD.get(random.nextInt(ODD.size()));
            switch (random.nextInt(10)) {
                case 0 ->
                    tokens.subList(at, random.nextInt(at, tokens.size()) + 1).clear();
                case 1 ->
                    tokens.addAll(
                            at, List.copyOf(tokens.subList(at, Math.min(tokens.size(), at + random.nextInt(40)))));
                case 2 -> tokens.set(at, sample.get(random.nextInt(sample.size())));
                case 3 -> tokens.add(at, odd);
                case 4, 5 -> tokens.set(at, odd);
                default -> tokens.set(nextNumber(tokens, at), odd);
            }
        }
        return String.join("", tokens);
    }

    /** Damage to numbers leaves the syntax whole, and so gets deepest. */
    private static int nextNumber(List<String> tokens, int from) {
        int at = from;
        while (at < tokens.size() - 1 && !tokens.get(at).matches("[\\d.]+")) {
            at++;
        }
        return at;
    }
}
