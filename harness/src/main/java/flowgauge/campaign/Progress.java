package flowgauge.campaign;

import flowgauge.runner.Job;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Shows how far the simulations are: one line that redraws on a terminal, and plain lines elsewhere. */
public final class Progress {
    private static final double SECONDS_BETWEEN_LINES = 2;
    private static final int LONGEST_LABEL = 36;

    private final PrintWriter err;
    private final boolean terminal;
    private int total;
    private int done;
    private double work;
    private double workDone;
    private long began;
    private double lastShown;

    public Progress(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    synchronized void begin(List<Job> jobs, int cached) {
        total = jobs.size();
        done = 0;
        work = jobs.stream().mapToDouble(Progress::weight).sum();
        workDone = 0;
        began = System.nanoTime();
        lastShown = 0;
        if (total + cached > 0) {
            err.println("Simulator runs: " + total + " to do, " + cached + " cached");
        }
    }

    synchronized void finished(Job job, @Nullable String failure) {
        done++;
        workDone += weight(job);
        double elapsed = (System.nanoTime() - began) / 1e9;
        String clock =
                done == total ? "took " + clock(elapsed) : "about " + clock(elapsed * (work / workDone - 1)) + " left";
        String status = "[" + done + "/" + total + "] " + clock;
        if (failure != null) {
            err.println((terminal ? "\r\033[K" : "") + "error: " + job.label() + ": " + failure);
        }
        if (terminal) {
            String label =
                    job.label().substring(0, Math.min(LONGEST_LABEL, job.label().length()));
            err.print("\r\033[K" + status + (done == total ? "\n" : "  " + label));
            err.flush();
        } else if (done == total || elapsed - lastShown >= SECONDS_BETWEEN_LINES) {
            lastShown = elapsed;
            err.println(status + "  " + job.label());
        }
    }

    /** Even the smallest run has to start. */
    private static double weight(Job job) {
        return job.expectedSeconds() + 0.05;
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
