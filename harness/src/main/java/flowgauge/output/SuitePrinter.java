package flowgauge.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import flowgauge.files.Csv;
import flowgauge.sizing.Margin;
import flowgauge.store.SweepPoint;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Prints one engine's results for the cases of a suite, with the swept values as columns. */
public record SuitePrinter(List<Solved> cases) {
    /** One case and its result. */
    public record Solved(List<SweepPoint> sweep, ResultPrinter result) {
        private String name() {
            return result.network().scenario().name();
        }
    }

    public void csv(PrintWriter out) throws IOException {
        List<String> own = cases.get(0).result().header();
        List<String> parameters = parameters();
        List<String> header = new ArrayList<>(List.of("scenario"));
        // A generator's option 'loss' is not the flow's.
        parameters.forEach(name -> header.add(own.contains(name) ? "swept_" + name : name));
        header.addAll(own);
        Csv csv = new Csv(out, header);
        for (Solved solved : cases) {
            List<Object> lead = new ArrayList<>(List.of(solved.name()));
            lead.addAll(cells(solved, parameters, SuitePrinter::value, ""));
            solved.result().rows(csv, lead);
        }
    }

    public void json(PrintWriter out) throws IOException {
        JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter();
        json.writeStartObject();
        json.writeArrayFieldStart("cases");
        for (Solved solved : cases) {
            json.writeStartObject();
            json.writeObjectFieldStart("sweep");
            for (SweepPoint point : solved.sweep()) {
                ResultPrinter.field(json, point.parameter(), value(point));
            }
            json.writeEndObject();
            solved.result().fields(json);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
        json.flush();
        out.println();
    }

    public void table(PrintWriter out) {
        ResultPrinter first = cases.get(0).result();
        List<String> parameters = parameters();
        List<String> headings = new ArrayList<>(List.of("scenario"));
        headings.addAll(parameters);
        headings.addAll(first.headings());
        TextTable flows = new TextTable(headings.toArray(String[]::new));
        for (Solved solved : cases) {
            // A case's name ends with its swept values, which have their own columns here.
            String sweep =
                    solved.sweep().isEmpty() ? "" : "/" + solved.sweep().get(0).parameter() + "=";
            int end = solved.name().lastIndexOf(sweep);
            List<String> lead = new ArrayList<>(
                    List.of(end < 0 ? solved.name() : solved.name().substring(0, end)));
            lead.addAll(cells(solved, parameters, SweepPoint::text, ""));
            solved.result().tableRows(flows, lead);
        }
        out.println(Words.count(cases.size(), "case") + " in "
                + first.measured().engine() + " " + first.measured().version());
        out.println();
        flows.print(out);
        for (Solved solved : cases) {
            SizingPrinter.table(
                            Margin.of(solved.result().network(), solved.result().measured()))
                    .print(out, "Requirements in " + solved.name());
        }
    }

    private List<String> parameters() {
        return cases.stream()
                .flatMap(solved -> solved.sweep().stream())
                .map(SweepPoint::parameter)
                .distinct()
                .toList();
    }

    private static <T> List<T> cells(Solved solved, List<String> parameters, Function<SweepPoint, T> cell, T absent) {
        return parameters.stream()
                .map(name -> solved.sweep().stream()
                        .filter(point -> point.parameter().equals(name))
                        .findAny()
                        .map(cell)
                        .orElse(absent))
                .toList();
    }

    private static Object value(SweepPoint point) {
        return Double.isNaN(point.value()) ? point.text() : (Object) point.value();
    }
}
