package flowgauge.output;

import flowgauge.compare.Change;
import flowgauge.compare.Changes;
import flowgauge.compare.Comparison;
import flowgauge.compare.Judgement;
import flowgauge.compare.LogError;
import flowgauge.compare.Metric;
import flowgauge.compare.Verdict;
import flowgauge.files.AtomicFile;
import flowgauge.store.RunRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * Writes a run for CI servers: one test case for each comparison. With a baseline there is a test suite for each kind
 * of change, worst first, and one for the rest.
 */
public final class JunitXml {
    /** One test case; {@code problem} is the element that says what went wrong, or empty. */
    private record Test(String name, String pair, double seconds, String problem, String message, String output) {}

    private JunitXml() {}

    public static void write(RunRecord run, Path file) throws IOException {
        Map<String, List<Test>> suites = suites(run);
        AtomicFile.write(file, out -> {
            try {
                write(run.title(), suites, out);
            } catch (XMLStreamException e) {
                throw new IOException(file + ": " + e.getMessage(), e);
            }
        });
    }

    private static Map<String, List<Test>> suites(RunRecord run) {
        Map<List<String>, Comparison> rest = new LinkedHashMap<>();
        run.comparisons().forEach(each -> rest.put(List.of(each.scenario(), each.model(), each.reference()), each));
        Map<String, List<Test>> suites = new LinkedHashMap<>();
        Changes changes = run.changes();
        Function<Comparison, Judgement> judgements = run.judgements();
        for (Change change : changes == null ? List.<Change>of() : changes.changes()) {
            Comparison now = rest.remove(List.of(change.scenario(), change.model(), change.reference()));
            String what = change.kind() + ": " + change.detail();
            Test test = now == null
                    ? new Test(change.scenario(), change.model() + "." + change.reference(), 0, "skipped", what, "")
                    : test(now, judgements.apply(now), change.kind() == Change.Kind.IMPROVED ? "" : what, what);
            suites.computeIfAbsent(change.kind().toString(), kind -> new ArrayList<>())
                    .add(test);
        }
        suites.put(
                changes == null ? run.title() : "unchanged",
                rest.values().stream()
                        .map(each -> test(each, judgements.apply(each), "", ""))
                        .toList());
        if (run.failsOnlyByStrictness()) {
            suites.put(
                    "--strict",
                    List.of(new Test(
                            "everything was judged", "strict", 0, "failure", "the skipped tests were not judged", "")));
        }
        return suites;
    }

    private static Test test(Comparison each, Judgement judgement, String gateReason, String change) {
        String problem =
                switch (judgement) {
                    case PASS -> "";
                    // A starved flow shows as a failure, unless a baseline knows it already.
                    case NOT_JUDGED -> each.verdict() == Verdict.FAIL && change.isEmpty() ? "failure" : "skipped";
                    case UNSUPPORTED, INCONCLUSIVE -> "skipped";
                    case FAIL -> "failure";
                    case ERROR -> "error";
                };
        String reason = Stream.of(gateReason, each.reason())
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(Collectors.joining("; "));
        String figures =
                "mean log-error " + LogError.show(each.meanLogError()) + ", worst " + LogError.show(each.maxLogError())
                        + each.logErrors().keySet().stream()
                                .filter(metric -> metric != Metric.THROUGHPUT)
                                .map(metric -> ", " + metric.label() + " " + LogError.show(each.logError(metric)))
                                .collect(Collectors.joining())
                        + each.defects().stream()
                                .map(defect -> "\nknown defect of the reference: " + defect)
                                .collect(Collectors.joining());
        return new Test(
                each.scenario(),
                each.model() + "." + each.reference(),
                each.verdict().hasFigures() ? each.modelSeconds() + each.referenceSeconds() : 0,
                problem,
                judgement + ": " + (reason.isEmpty() ? "it has no budget and no baseline" : reason),
                ((each.verdict().hasFigures() ? figures : "") + "\n" + change).strip());
    }

    private static void write(String title, Map<String, List<Test>> suites, OutputStream out)
            throws XMLStreamException {
        XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
        xml.writeStartDocument("UTF-8", "1.0");
        open(xml, "testsuites", title);
        counts(xml, suites.values().stream().flatMap(List::stream).toList());
        for (Map.Entry<String, List<Test>> suite : suites.entrySet()) {
            open(xml, "testsuite", suite.getKey());
            counts(xml, suite.getValue());
            for (Test test : suite.getValue()) {
                open(xml, "testcase", test.name());
                xml.writeAttribute("classname", legal(test.pair()));
                xml.writeAttribute("time", Words.format("%.3f", test.seconds()));
                if (!test.problem().isEmpty()) {
                    xml.writeEmptyElement(test.problem());
                    xml.writeAttribute("message", legal(test.message()));
                }
                xml.writeStartElement("system-out");
                xml.writeCharacters(legal(test.output()));
                xml.writeEndElement();
                xml.writeEndElement();
            }
            xml.writeEndElement();
        }
        xml.writeEndDocument();
        xml.close();
    }

    private static void open(XMLStreamWriter xml, String element, String name) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        xml.writeAttribute("name", legal(name));
    }

    private static void counts(XMLStreamWriter xml, List<Test> tests) throws XMLStreamException {
        xml.writeAttribute("tests", String.valueOf(tests.size()));
        for (String problem : List.of("failure", "error", "skipped")) {
            long count = tests.stream()
                    .filter(test -> test.problem().equals(problem))
                    .count();
            xml.writeAttribute(problem.equals("skipped") ? problem : problem + "s", String.valueOf(count));
        }
    }

    /** A simulator's error line may hold control characters, which XML cannot. */
    private static String legal(String text) {
        return text.replaceAll("[\\p{Cntrl}\\uFFFE\\uFFFF&&[^\n\t]]", " ");
    }
}
