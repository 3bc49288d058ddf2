package flowgauge.report.drawing;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Writes a drawing as a PNG (RFC 2083). ImageIO goes sample by sample, which is slower. */
final class PngWriter {
    private static final int PIXELS_PER_POINT = 2;
    private static final long SIGNATURE = 0x89504e470d0a1a0aL;

    /** Eight bits a sample, true colour, deflate, filtering by row, no interlace. */
    private static final byte[] FORMAT = {8, 2, 0, 0, 0};

    private PngWriter() {}

    static void write(Drawing drawing, OutputStream out) throws IOException {
        BufferedImage image = paint(drawing);
        DataOutputStream png = new DataOutputStream(out);
        png.writeLong(SIGNATURE);
        chunk(
                png,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(image.getWidth())
                        .putInt(image.getHeight())
                        .put(FORMAT)
                        .array());
        chunk(png, "IDAT", deflate(((DataBufferInt) image.getRaster().getDataBuffer()).getData(), image.getWidth()));
        chunk(png, "IEND", new byte[0]);
    }

    private static byte[] deflate(int[] pixels, int width) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        byte[] row = new byte[1 + 3 * width]; // its first byte stays 0, for no filter
        try (OutputStream rows = new DeflaterOutputStream(bytes, deflater, 1 << 14)) {
            for (int start = 0; start < pixels.length; start += width) {
                fill(row, pixels, start);
                rows.write(row);
            }
        } finally {
            deflater.end();
        }
        return bytes.toByteArray();
    }

    private static void fill(byte[] row, int[] pixels, int start) {
        int pixel = start;
        for (int i = 1; i < row.length; i += 3) {
            int rgb = pixels[pixel++];
            row[i] = (byte) (rgb >> 16);
            row[i + 1] = (byte) (rgb >> 8);
            row[i + 2] = (byte) rgb;
        }
    }

    private static void chunk(DataOutputStream png, String type, byte[] data) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 crc = new CRC32();
        crc.update(name);
        crc.update(data);
        png.writeInt(data.length);
        png.write(name);
        png.write(data);
        png.writeInt((int) crc.getValue());
    }

    private static BufferedImage paint(Drawing drawing) {
        BufferedImage image = new BufferedImage(
                drawing.width() * PIXELS_PER_POINT, drawing.height() * PIXELS_PER_POINT, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        ShapeRecorder.smooth(graphics);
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
