package flowgauge.external.omnetpp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import flowgauge.engine.EngineException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The scalar and vector files of OMNeT++, in version 3 of their format. A recording's key is its module and name. */
final class OutputFiles {
    private static final Pattern BLANKS = Pattern.compile("[ \t]+");

    private final Path file;
    private final Map<String, Double> scalars = new HashMap<>();
    private final Map<String, Histogram> histograms = new HashMap<>();
    private Histogram latest = new Histogram();

    private OutputFiles(Path file) {
        this.file = file;
    }

    /** Takes the values of one vector, in the order of time. */
    @FunctionalInterface
    interface Listener {
        void accept(double seconds, double value);
    }

    static String key(String module, String name) {
        return module + " " + name;
    }

    static OutputFiles scalars(Path file) throws IOException {
        OutputFiles read = new OutputFiles(file);
        forEachLine(file, read::accept);
        return read;
    }

    private void accept(String[] words) {
        switch (words[0]) {
            case "scalar" -> scalars.put(key(words[1], words[2]), number(words[3]));
            case "statistic" -> {
                latest = new Histogram();
                histograms.put(key(words[1], words[2]), latest);
            }
            case "field" -> {
                if (words[1].equals("max")) {
                    latest.greatest(number(words[2]));
                }
            }
            case "bin" -> latest.bin(number(words[1]), number(words[2]));
            default -> {}
        }
    }

    /** Streams a vector file to the listeners, by key. A vector that recorded nothing is not in the file. */
    static void vectors(Path file, Map<String, Listener> listeners) throws IOException {
        Map<String, Listener> byId = new HashMap<>();
        forEachLine(file, words -> {
            if (words[0].equals("vector")) {
                byId.put(words[1], inOrder(listeners.getOrDefault(key(words[2], words[3]), (seconds, value) -> {})));
                return;
            }
            Listener listener = byId.get(words[0]);
            if (listener != null) {
                listener.accept(number(words[2]), number(words[3]));
            }
        });
    }

    private static Listener inOrder(Listener listener) {
        double[] latest = {0};
        return (seconds, value) -> {
            if (!(seconds >= latest[0])) {
                throw new IllegalArgumentException("the time goes backwards");
            }
            latest[0] = seconds;
            listener.accept(seconds, value);
        };
    }

    /** Returns a scalar, which is NaN for a mean of nothing. One that is absent shows the file to be incomplete. */
    double get(String module, String name) {
        return required(scalars, module, name);
    }

    Histogram histogram(String module, String name) {
        return required(histograms, module, name);
    }

    private <T> T required(Map<String, T> recordings, String module, String name) {
        T value = recordings.get(key(module, name));
        if (value == null) {
            throw new EngineException(
                    file + ": OMNeT++'s result is cut off before " + key(module, name) + "; see the logs beside it");
        }
        return value;
    }

    private static double number(String word) {
        return word.endsWith("nan") ? Double.NaN : Double.parseDouble(word.replace("inf", "Infinity"));
    }

    private static void forEachLine(Path file, Consumer<String[]> action) throws IOException {
        requireWhole(file);
        int number = 1;
        try (BufferedReader lines = Files.newBufferedReader(file, ISO_8859_1)) {
            if (!"version 3".equals(lines.readLine())) {
                throw new IllegalArgumentException("expected 'version 3'");
            }
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                number++;
                action.accept(BLANKS.split(line, -1));
            }
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new EngineException(file + ":" + number + ": OMNeT++'s result is malformed: " + e.getMessage(), e);
        }
    }

    /** Half of a number would still read as a number. */
    private static void requireWhole(Path file) throws IOException {
        if (!Files.exists(file)) {
            throw new EngineException(file + ": OMNeT++ wrote no result; see the logs in the folder above");
        }
        try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "r")) {
            bytes.seek(Math.max(0, bytes.length() - 1));
            if (bytes.read() != '\n') {
                throw new EngineException(file + ": OMNeT++'s result is cut off; check that the disk has room");
            }
        }
    }
}
