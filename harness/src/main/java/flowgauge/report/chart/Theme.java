package flowgauge.report.chart;

import flowgauge.report.drawing.Drawing;
import flowgauge.report.drawing.Typeface;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleInsets;

/** What all charts share: fonts and greys, a title above and a legend below. */
final class Theme {
    static final int WIDTH = 560;
    static final int MARGIN = 10;

    /** The room right of a plot, for half of its last tick's label. */
    static final int OVERHANG = 18;

    static final Color INK = new Color(0x1f2933);
    static final Color RULE = new Color(0x8a949e);
    static final Color GRID = new Color(0xe4e7eb);
    static final BasicStroke HAIRLINE = new BasicStroke(0.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);

    private static final int TITLE_HEIGHT = 30;
    private static final int KEY_HEIGHT = 17;
    private static final int SWATCH_WIDTH = 22;

    static {
        // By default JFreeChart draws a turned label as outlines, which a reader can neither search nor edit.
        TextUtils.setUseDrawRotatedStringWorkaround(false);
    }

    private final String title;
    private final List<Key> keys;
    private final Font face;

    /** Takes all other text of the chart too, to find a font that can show it. */
    Theme(String title, List<Key> keys, Stream<String> texts) {
        this.title = title;
        this.keys = keys;
        String all = Stream.concat(keys.stream().map(Key::name), texts).collect(Collectors.joining());
        face = Typeface.covering(Typeface.printable(title + all));
    }

    Font font(float size) {
        return face.deriveFont(size);
    }

    void dress(org.jfree.chart.axis.Axis axis) {
        axis.setLabelFont(font(12));
        axis.setLabelPaint(INK);
        axis.setLabelInsets(new RectangleInsets(3, 3, 3, 3));
        axis.setTickLabelFont(font(11));
        axis.setTickLabelPaint(INK);
        axis.setAxisLinePaint(RULE);
        axis.setAxisLineStroke(HAIRLINE);
        axis.setTickMarkPaint(RULE);
        axis.setTickMarkStroke(HAIRLINE);
        axis.setTickMarkOutsideLength(3);
    }

    Drawing draw(Plot plot, int height) {
        plot.setInsets(new RectangleInsets(6, 0, 0, OVERHANG));
        return draw(height, (graphics, area) -> plot.draw(graphics, area, null, null, null));
    }

    /** Draws a body of a given height. The drawing grows to hold the legend, so that it never squeezes the body. */
    Drawing draw(int height, BiConsumer<Graphics2D, Rectangle2D> body) {
        Font font = font(11);
        String[] names = new String[keys.size()];
        int[] lefts = new int[keys.size()];
        int[] rows = new int[keys.size()];
        int row = 0;
        double left = 2 * MARGIN;
        for (int i = 0; i < names.length; i++) {
            names[i] = Typeface.fit(keys.get(i).name(), font, WIDTH / 2.0);
            double width = SWATCH_WIDTH + 5 + Typeface.width(names[i], font);
            if (left + width > WIDTH - MARGIN) {
                left = 2 * MARGIN;
                row++;
            }
            lefts[i] = (int) left;
            rows[i] = row;
            left += width + 16;
        }
        int legendTop = TITLE_HEIGHT + height + 12;
        int total = legendTop + (row + 1) * KEY_HEIGHT;
        return Drawing.of(title, WIDTH, total, graphics -> {
            graphics.setColor(Color.WHITE);
            graphics.fill(new Rectangle2D.Double(0, 0, WIDTH, total));
            graphics.setColor(INK);
            graphics.setFont(font(14));
            graphics.drawString(Typeface.fit(title, font(14), WIDTH - 2 * MARGIN), MARGIN, 20);
            body.accept(graphics, new Rectangle2D.Double(MARGIN / 2.0, TITLE_HEIGHT, WIDTH - MARGIN, height));
            for (int i = 0; i < names.length; i++) {
                int middle = legendTop + rows[i] * KEY_HEIGHT;
                graphics.translate(lefts[i] + SWATCH_WIDTH / 2, middle);
                keys.get(i).swatch().paint(graphics);
                graphics.setColor(INK);
                graphics.setFont(font);
                graphics.drawString(names[i], SWATCH_WIDTH / 2 + 5, 4);
                graphics.translate(-lefts[i] - SWATCH_WIDTH / 2, -middle);
            }
        });
    }

    /** Paints a sample of a series around the origin. */
    interface Swatch {
        void paint(Graphics2D graphics);
    }

    /** One entry of a legend. */
    record Key(String name, Swatch swatch) {
        static Key block(String name, Color colour, double height) {
            return new Key(name, graphics -> {
                graphics.setColor(colour);
                graphics.fill(new Rectangle2D.Double(-9, -height / 2, 18, height));
            });
        }

        static Key of(String name, Style style) {
            if (style.dash() == Style.NONE && style.mark() == Style.NONE) {
                return block(name, style.colour(), 9);
            }
            return new Key(name, graphics -> {
                graphics.setColor(style.colour());
                if (style.dash() != Style.NONE) {
                    graphics.setStroke(style.stroke(1.8f));
                    graphics.draw(new Line2D.Double(-SWATCH_WIDTH / 2.0, 0, SWATCH_WIDTH / 2.0, 0));
                }
                if (style.mark() != Style.NONE) {
                    graphics.fill(style.shape(3.4));
                }
            });
        }
    }
}
