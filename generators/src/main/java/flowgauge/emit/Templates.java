package flowgauge.emit;

import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** Fills the FreeMarker templates in one folder of the jar. Numbers come out in full, the same in every locale. */
public final class Templates {
    private final Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);

    public Templates(Bundle bundle) {
        configuration.setClassForTemplateLoading(Templates.class, "/flowgauge/" + bundle.folder());
        configuration.setDefaultEncoding("UTF-8");
        configuration.setLocale(Locale.ROOT);
        configuration.setLocalizedLookup(false);
        configuration.setNumberFormat("c");
        configuration.setBooleanFormat("c");
        configuration.setInterpolationSyntax(Configuration.DOLLAR_INTERPOLATION_SYNTAX);
        configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        configuration.setLogTemplateExceptions(false);
    }

    /** Writes a file from the template that has its name and {@code .ftl}. */
    public void write(Path file, Map<String, Object> values) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            configuration.getTemplate(file.getFileName() + ".ftl").process(values, out);
        } catch (TemplateException e) {
            throw new IllegalStateException("the template of " + file.getFileName() + " is broken", e);
        }
    }
}
