package flowgauge.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jetbrains.annotations.ApiStatus;

/** The one place where users' text files are decoded: UTF-8, UTF-16, and failing those Windows-1252. */
@ApiStatus.Internal
public final class TextFiles {
    private static final char FIRST_ACCENT = '\u0300';
    private static final char UNDECODABLE = '\ufffd';
    private static final Pattern XML_ENCODING =
            Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

    private TextFiles() {}

    /** Returns a file's text, without a byte-order mark. */
    public static String read(Path file) {
        return Limits.withinHeap(file.toString(), () -> decode(file.toString(), bytes(file)));
    }

    private static byte[] bytes(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            boolean tooLarge = Files.size(file) > Limits.FILE_BYTES;
            byte[] bytes = tooLarge ? new byte[0] : in.readNBytes(Limits.FILE_BYTES + 1);
            if (tooLarge || bytes.length > Limits.FILE_BYTES) {
                throw new InputException(file + ": is larger than " + (Limits.FILE_BYTES >> 20) + " MiB; split it");
            }
            return bytes;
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
        String head = new String(bytes, 0, Math.min(bytes.length, 200), ISO_8859_1);
        if (head.startsWith("PK\3\4") || head.startsWith("\u001f\u008b") || head.startsWith("\u00d0\u00cf\u0011")) {
            throw new InputException(file + ": is a workbook or an archive; save it as CSV, or unpack it");
        }
        Charset charset = marked(bytes);
        String text = new String(bytes, charset);
        int bad = text.indexOf(UNDECODABLE);
        if (bad >= 0 && charset.equals(UTF_8) && isLegacy(bytes, text)) {
            text = new String(bytes, legacy(file, head));
            bad = text.indexOf(UNDECODABLE);
        }
        if (text.indexOf('\0') >= 0) {
            throw new InputException(file + ": is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8");
        } else if (bad >= 0) {
            long line = text.substring(0, bad + 1).lines().count();
            throw InputException.at(
                    file, line, "a character is damaged or in another encoding; mend it, and save the file as UTF-8");
        }
        String bare = text.startsWith("\ufeff") ? text.substring(1) : text;
        // macOS may store an accent apart from its letter, which would make two names that look the same.
        boolean ascii = bare.length() == bytes.length && bare.equals(new String(bytes, US_ASCII));
        return ascii || bare.chars().allMatch(c -> c < FIRST_ACCENT)
                ? bare
                : Normalizer.normalize(bare, Normalizer.Form.NFC);
    }

    /** Text in a code page is hardly ever valid UTF-8, so a file that mostly is has been mixed or damaged. */
    private static boolean isLegacy(byte[] bytes, String asUtf8) {
        boolean lossless = Arrays.equals(bytes, asUtf8.getBytes(UTF_8));
        return !lossless
                && asUtf8.chars()
                                .map(c -> c == UNDECODABLE ? -1 : c > 0x7f ? 1 : 0)
                                .sum()
                        < 0;
    }

    /** Returns the encoding that XML declares, or else that of Western Windows. */
    private static Charset legacy(String file, String head) {
        Matcher declared = XML_ENCODING.matcher(head);
        if (!declared.lookingAt() || declared.group(1).matches("(?i)utf.*")) {
            return Charset.forName("windows-1252");
        } else if (!Charset.isSupported(declared.group(1))) {
            throw InputException.at(file, 1, "the encoding " + declared.group(1) + " is unknown; save it as UTF-8");
        }
        return Charset.forName(declared.group(1));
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
