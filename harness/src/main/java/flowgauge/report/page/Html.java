package flowgauge.report.page;

import flowgauge.files.AtomicFile;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Fills the HTML templates, which escape every text that they are given. */
public final class Html {
    private static final Configuration FREEMARKER = configure();

    private Html() {}

    private static Configuration configure() {
        Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
        configuration.setClassForTemplateLoading(Html.class, "");
        configuration.setDefaultEncoding("UTF-8");
        configuration.setLocale(Locale.ROOT);
        configuration.setLocalizedLookup(false);
        configuration.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
        configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        configuration.setLogTemplateExceptions(false);
        return configuration;
    }

    /** Reads the templates ahead of their first use. */
    public static void prepare() throws IOException {
        for (String template : List.of("parts.ftlh", "case.ftlh", "report.ftlh")) {
            FREEMARKER.getTemplate(template);
        }
    }

    static String section(View.Case shown) throws IOException {
        StringWriter html = new StringWriter();
        fill("case.ftlh", Map.of("case", shown), html);
        return html.toString();
    }

    public static void writePage(View.Page page, Path file) throws IOException {
        // A browser turns other line ends into these before it checks the script's hash.
        String script = resource("report.js").replace("\r\n", "\n");
        Map<String, Object> model =
                Map.of("page", page, "css", resource("report.css"), "script", script, "scriptHash", sha256(script));
        AtomicFile.write(file, out -> {
            Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            fill("report.ftlh", model, writer);
            writer.flush();
        });
    }

    private static void fill(String template, Map<String, Object> model, Writer out) throws IOException {
        try {
            FREEMARKER.getTemplate(template).process(model, out);
        } catch (TemplateException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static String sha256(String text) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return Base64.getEncoder().encodeToString(hash);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
