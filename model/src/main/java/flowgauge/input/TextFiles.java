package flowgauge.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The one place where users' text files are decoded: UTF-8, UTF-16, and failing those Windows-1252. */
public final class TextFiles {
    private TextFiles() {}

    /** Returns a file's text, without a byte-order mark. */
    public static String read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            boolean tooLarge = Files.size(file) > Limits.FILE_BYTES;
            byte[] bytes = tooLarge ? new byte[0] : in.readNBytes(Limits.FILE_BYTES + 1);
            if (tooLarge || bytes.length > Limits.FILE_BYTES) {
                throw new InputException(file + ": is larger than " + (Limits.FILE_BYTES >> 20) + " MiB; split it");
            }
            return decode(file.toString(), bytes);
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": no such file; check the path", e);
        } catch (AccessDeniedException e) {
            throw new InputException(file + ": permission denied; make it readable", e);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read (" + e.getMessage() + "); name a text file", e);
        }
    }

    /** Decodes the bytes of the named file. */
    public static String decode(String file, byte[] bytes) {
        Charset charset = marked(bytes);
        String text;
        try {
            text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            if (!charset.equals(UTF_8)) {
                throw new InputException(file + ": is not valid " + charset + " text; save it as UTF-8", e);
            }
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        if (text.indexOf('\0') >= 0) {
            throw new InputException(file + ": is not a text file; save it as UTF-8 text");
        }
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }

    /** Removes the spaces around a value, the no-break and zero-width ones of spreadsheets and web pages included. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff';
    }

    /** UTF-16 shows itself by its mark, or by the zero byte of a first character in ASCII. */
    private static Charset marked(byte[] bytes) {
        int first = bytes.length > 1 ? bytes[0] & 0xff : -1;
        int second = bytes.length > 1 ? bytes[1] & 0xff : -1;
        if ((first == 0xff && second == 0xfe) || second == 0) {
            return UTF_16LE;
        }
        return (first == 0xfe && second == 0xff) || first == 0 ? UTF_16BE : UTF_8;
    }
}
