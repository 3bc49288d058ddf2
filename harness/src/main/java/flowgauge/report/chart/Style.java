package flowgauge.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * How a series looks. Series differ in dash or mark as well as in colour, so that they survive a monochrome print.
 *
 * @param dash the number of its dash pattern, or {@link #NONE}
 * @param mark the number of its mark, or {@link #NONE}
 */
public record Style(Color colour, int dash, int mark) {
    public static final int NONE = -1;

    /** For references and keys, which stand apart from the palette. */
    public static final Color NEUTRAL = new Color(0x4d4d4d);

    /** Okabe and Ito's colours for colour-blind readers, without the yellow, which is faint on white. */
    private static final List<Color> PALETTE = List.of(
            new Color(0x0072b2),
            new Color(0xd55e00),
            new Color(0x009e73),
            new Color(0xcc79a7),
            new Color(0xe69f00),
            new Color(0x56b4e9));

    public static final int COLOURS = PALETTE.size();

    private static final float[][] DASHES = {{7, 3.5f}, {1.8f, 2.4f}, {8, 2.5f, 2, 2.5f}, {3.5f, 3.5f}};

    public static Color colour(int index) {
        return PALETTE.get(index % COLOURS);
    }

    /** Returns a bare colour, which a legend shows as a block. */
    public static Style block(int index) {
        return new Style(colour(index), NONE, NONE);
    }

    static Color faded(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
    }

    BasicStroke stroke(float width) {
        int pattern = Math.max(dash, 0) % (DASHES.length + 1);
        return new BasicStroke(
                width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern == 0 ? null : DASHES[pattern - 1], 0);
    }

    Shape shape(double r) {
        return switch (Math.max(mark, 0) % 5) {
            case 0 -> new Ellipse2D.Double(-r, -r, 2 * r, 2 * r);
            case 1 -> polygon(0, -1.3 * r, 1.2 * r, 0.8 * r, -1.2 * r, 0.8 * r);
            case 2 -> new Rectangle2D.Double(-0.9 * r, -0.9 * r, 1.8 * r, 1.8 * r);
            case 3 -> polygon(0, -1.3 * r, 1.3 * r, 0, 0, 1.3 * r, -1.3 * r, 0);
            default -> polygon(0, 1.3 * r, 1.2 * r, -0.8 * r, -1.2 * r, -0.8 * r);
        };
    }

    static Shape polygon(double... corners) {
        Path2D path = new Path2D.Double();
        path.moveTo(corners[0], corners[1]);
        for (int i = 2; i < corners.length; i += 2) {
            path.lineTo(corners[i], corners[i + 1]);
        }
        path.closePath();
        return path;
    }
}
