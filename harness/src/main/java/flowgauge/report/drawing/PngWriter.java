package flowgauge.report.drawing;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes a drawing as a PNG. */
final class PngWriter {
    private static final int PIXELS_PER_POINT = 2;

    /** Deflate's level 3, the highest of its quick ones. */
    private static final float COMPRESSION_QUALITY = 0.6f;

    private PngWriter() {}

    static void write(Drawing drawing, OutputStream out) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionQuality(COMPRESSION_QUALITY);
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(null, new IIOImage(paint(drawing), null, null), settings);
        } finally {
            writer.dispose();
        }
    }

    private static BufferedImage paint(Drawing drawing) {
        BufferedImage image = new BufferedImage(
                drawing.width() * PIXELS_PER_POINT, drawing.height() * PIXELS_PER_POINT, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        Recorder.smooth(graphics);
        graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
        AffineTransform scale = graphics.getTransform();
        for (Drawing.Item item : drawing.items()) {
            if (item instanceof Drawing.Area area) {
                graphics.setColor(area.colour());
                graphics.fill(area.shape());
            } else if (item instanceof Drawing.Outline outline) {
                graphics.setColor(outline.colour());
                graphics.setStroke(outline.stroke());
                graphics.draw(outline.shape());
            } else if (item instanceof Drawing.Label label) {
                graphics.setColor(label.colour());
                graphics.setFont(label.font());
                graphics.transform(label.place());
                graphics.drawString(label.text(), 0, 0);
                graphics.setTransform(scale);
            }
        }
        graphics.dispose();
        return image;
    }
}
