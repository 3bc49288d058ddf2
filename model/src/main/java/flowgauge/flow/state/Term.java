package flowgauge.flow.state;

import java.util.Arrays;

/** One correction, by server or by flow. It is held still during a Newton step, and moved between steps. */
public final class Term {
    private final double[] values;
    private final UnderRelaxation relaxation;

    Term(int count, double first) {
        values = State.filled(count, first);
        relaxation = new UnderRelaxation(count);
    }

    public double of(int index) {
        return values[index];
    }

    /** Makes as much of a wanted change as the pace allows. */
    public void move(int index, double change, Pace pace) {
        values[index] += relaxation.of(index, change, pace);
    }

    public void set(int index, double value) {
        values[index] = value;
    }

    public void fill(double value) {
        Arrays.fill(values, value);
    }
}
