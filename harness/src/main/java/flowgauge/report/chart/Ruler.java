package flowgauge.report.chart;

import flowgauge.report.drawing.Typeface;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/**
 * An axis fitted to its data: its unit, its range and a few round ticks. Log axes are linear in the logarithm, so
 * JFreeChart sees only {@link #position}s, and none of them outside the range.
 */
final class Ruler {
    private static final double DECADES = 9;

    private final Axis axis;
    private final Quantity.Scale scale;
    private final double low;
    private final double high;

    Ruler(Axis axis, DoubleStream values) {
        this.axis = axis;
        double[] all = DoubleStream.concat(values, DoubleStream.of(axis.reach()))
                .filter(value -> !Double.isNaN(value))
                .toArray();
        DoubleSummaryStatistics span = Arrays.stream(all)
                .filter(value -> Double.isFinite(value) && (value > 0 || !isLog()))
                .summaryStatistics();
        double least = span.getCount() == 0 ? (isLog() ? 1 : 0) : span.getMin();
        double most = span.getCount() == 0 ? 1 : span.getMax();
        // Half of the top value, so that an axis up to 1 Gb/s is in Mb/s.
        scale = axis.quantity().scale(isLog() ? Math.sqrt(least * most) * 3 : Math.max(most, -least) / 2);
        double from = axis.kind() == Axis.Kind.FROM_ZERO ? Math.min(0, raw(least)) : raw(least);
        double to = raw(most);
        if (axis.kind() == Axis.Kind.STEPS) {
            low = -0.3;
            high = axis.labels().size() - 0.7;
        } else if (isLog()) {
            from = Math.max(from, to - DECADES);
            double pad = Math.max(0.04 * (to - from), 0.2 - (to - from) / 2);
            low = from - pad * (Arrays.stream(all).anyMatch(value -> value <= 0) ? 3 : 1);
            high = to + pad;
        } else {
            double pad = to - from > 1e-9 * Math.abs(to) ? 0.04 * (to - from) : to == 0 ? 1 : Math.abs(to) / 10;
            low = from == 0 && axis.kind() != Axis.Kind.WHOLE ? 0 : from - pad;
            high = to + pad * (Arrays.stream(all).anyMatch(Double::isInfinite) ? 3 : 1);
        }
    }

    private boolean isLog() {
        return axis.kind() == Axis.Kind.LOG;
    }

    private double raw(double value) {
        return isLog() ? Math.log10(Math.max(value, 0) / scale.size()) : value / scale.size();
    }

    double low() {
        return low;
    }

    double high() {
        return high;
    }

    double position(double value) {
        return Math.max(low, Math.min(high, raw(value)));
    }

    /** Returns the axis for JFreeChart, whose label must fit within a length. */
    NumberAxis toAxis(Theme theme, double length) {
        NumberAxis made = new TickedAxis(this);
        made.setLabel(Typeface.fit(axis.quantity().label(scale), theme.font(12), length));
        made.setRange(low, high);
        theme.dress(made);
        return made;
    }

    private List<Tick> ticks(int most) {
        if (axis.kind() == Axis.Kind.STEPS) {
            int every = (axis.labels().size() + most - 1) / most;
            return IntStream.range(0, axis.labels().size())
                    .filter(step -> step % every == 0)
                    .mapToObj(step -> new Tick(step, axis.labels().get(step)))
                    .toList();
        }
        double[] values = !isLog()
                ? evenTicks(low, high, most)
                : high - low < 0.9 ? evenTicks(Math.pow(10, low), Math.pow(10, high), most) : logTicks(most);
        return Arrays.stream(values)
                .mapToObj(value -> new Tick(isLog() ? Math.log10(value) : value, Numbers.significant(value, 10)))
                .toList();
    }

    private double[] evenTicks(double from, double to, int most) {
        double least = Math.max((to - from) / most, axis.kind() == Axis.Kind.WHOLE ? 1 : 0);
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        double step = decade * (least <= decade ? 1 : least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10);
        double first = Math.ceil(from / step);
        return IntStream.rangeClosed(0, most)
                .mapToDouble(i -> (first + i) * step)
                .filter(value -> value <= to)
                .toArray();
    }

    private double[] logTicks(int most) {
        double[] digits = 3 * (high - low) <= most + 1 ? new double[] {1, 2, 5} : new double[] {1};
        int every = (int) Math.ceil((high - low) / most);
        return IntStream.rangeClosed((int) Math.floor(low), (int) Math.ceil(high))
                .filter(decade -> decade % every == 0)
                .boxed()
                .flatMapToDouble(decade -> Arrays.stream(digits).map(digit -> digit * Math.pow(10, decade)))
                .filter(value -> Math.log10(value) >= low && Math.log10(value) <= high)
                .toArray();
    }

    private record Tick(double position, String label) {}

    /** Takes the ruler's ticks, fewer and fewer of them until their labels are clear of each other. */
    private static final class TickedAxis extends NumberAxis {
        private final transient Ruler ruler;

        TickedAxis(Ruler ruler) {
            this.ruler = ruler;
        }

        @Override
        public List<NumberTick> refreshTicks(
                Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            boolean across = RectangleEdge.isTopOrBottom(edge);
            double length = across ? area.getWidth() : area.getHeight();
            int most = Math.max(3, (int) (length / (across ? 48 : ruler.isLog() ? 22 : 30)));
            List<Tick> ticks = ruler.ticks(most);
            while (most > 1 && crowded(ticks, length, across)) {
                ticks = ruler.ticks(--most);
            }
            TextAnchor anchor = across ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
            List<NumberTick> made = new ArrayList<>();
            for (Tick tick : ticks) {
                double toEnd = (getUpperBound() - tick.position())
                        * length
                        / getRange().getLength();
                if (!across || Typeface.width(tick.label(), getTickLabelFont()) / 2 < toEnd + Theme.OVERHANG) {
                    made.add(new NumberTick(tick.position(), tick.label(), anchor, anchor, 0));
                }
            }
            return made;
        }

        private boolean crowded(List<Tick> ticks, double length, boolean across) {
            for (int i = 1; i < ticks.size(); i++) {
                Tick before = ticks.get(i - 1);
                double room = (ticks.get(i).position() - before.position())
                        * length
                        / getRange().getLength();
                if (room
                        < (across
                                ? Typeface.width(before.label() + ticks.get(i).label(), getTickLabelFont()) / 2 + 10
                                : 15)) {
                    return true;
                }
            }
            return false;
        }
    }
}
