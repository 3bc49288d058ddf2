package flowgauge.campaign;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongSupplier;

/** Shows how far the simulations are: one line that redraws on a terminal, and plain lines elsewhere. */
public final class Progress {
    private static final double SECONDS_BETWEEN_LINES = 2;
    private static final double SECONDS_BETWEEN_REDRAWS = 0.2;

    /** Shorter waits need no estimate. */
    private static final double LONG_SECONDS = 10;

    private static final int LONGEST_LABEL = 36;
    private static final String CLEAR_LINE = "\r\033[K";

    private final PrintWriter err;
    private final LongSupplier nanos;
    private final boolean terminal;
    private final Map<Effort, Double> partDone = new HashMap<>();
    private boolean silent;
    private int total;
    private int done;
    private double work;
    private double workDone;
    private long began;
    private double lastShown;

    public Progress(PrintWriter err) {
        this(err, System::nanoTime);
    }

    Progress(PrintWriter err, LongSupplier nanos) {
        this.err = err;
        this.nanos = nanos;
        // Java cannot tell whether standard error is a terminal, so the launcher does.
        terminal = Boolean.getBoolean("flowgauge.terminal");
    }

    /** Starts a batch. With {@code onlyIfLong}, one that is over in moments prints nothing. */
    synchronized void begin(List<Effort> runs, int cached, int cores, boolean onlyIfLong) {
        total = runs.size();
        done = 0;
        work = runs.stream().mapToDouble(Progress::weight).sum();
        workDone = 0;
        began = nanos.getAsLong();
        lastShown = 0;
        double expected = Effort.total(runs, cores);
        silent = onlyIfLong && expected < LONG_SECONDS;
        if (total + cached > 0 && !silent) {
            err.println("Simulator runs: " + total + " to do, " + cached + " cached"
                    + (expected < LONG_SECONDS ? "" : "; they should take roughly " + clock(expected)));
        }
        Effort.overrun(runs).ifPresent(warning -> say("warning: " + warning));
    }

    synchronized void advanced(Effort run, double simulatedSeconds) {
        double part = Math.min(1, simulatedSeconds / run.run().endSeconds());
        credit(run, part);
        // A log of a day's run should still be short.
        double pause = terminal ? SECONDS_BETWEEN_REDRAWS : Math.max(2 * SECONDS_BETWEEN_LINES, elapsed() / 10);
        if (part > 0 && elapsed() >= SECONDS_BETWEEN_LINES && elapsed() - lastShown >= pause) {
            silent = false;
            show((int) (100 * part) + "% of " + run.label());
        }
    }

    synchronized void finished(Effort run) {
        done++;
        credit(run, 1);
        partDone.remove(run);
        if (!silent && (terminal || done == total || elapsed() - lastShown >= SECONDS_BETWEEN_LINES)) {
            show(run.label());
        }
    }

    /** Prints a line that stays. */
    synchronized void say(String line) {
        err.println((terminal ? CLEAR_LINE : "") + line);
    }

    private void credit(Effort run, double part) {
        workDone += weight(run) * (part - partDone.getOrDefault(run, 0.0));
        partDone.put(run, part);
    }

    private void show(String label) {
        lastShown = elapsed();
        String status = "[" + done + "/" + total + "] "
                + (done == total
                        ? "took " + clock(lastShown)
                        : "about " + clock(lastShown * (work / workDone - 1)) + " left");
        if (terminal) {
            err.print(CLEAR_LINE
                    + status
                    + (done == total ? "\n" : "  " + label.substring(0, Math.min(LONGEST_LABEL, label.length()))));
            err.flush();
        } else {
            err.println(status + "  " + label);
        }
    }

    private double elapsed() {
        return (nanos.getAsLong() - began) / 1e9;
    }

    /** Even the smallest run has to start. */
    private static double weight(Effort run) {
        return run.seconds() * run.cores() + 0.05;
    }

    /** Writes a span of time for people, such as 3 min 20 s. */
    public static String clock(double seconds) {
        long whole = Math.round(seconds);
        if (whole >= 3600) {
            return String.format(Locale.ROOT, "%d h %02d min", whole / 3600, whole % 3600 / 60);
        }
        return whole >= 60 ? String.format(Locale.ROOT, "%d min %02d s", whole / 60, whole % 60) : whole + " s";
    }
}
