package flowgauge.output;

import flowgauge.files.Json;
import flowgauge.scenario.Requirement;
import flowgauge.sizing.Confirmation;
import flowgauge.sizing.Margin;
import flowgauge.sizing.Parameter;
import flowgauge.sizing.Search;
import flowgauge.sizing.Trial;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Prints what {@code flowgauge size} found.
 *
 * @param check what a simulator made of the answer, or null if none was asked or there is no answer
 */
public record SizingPrinter(
        String engine, Search search, @Nullable Check check) {
    /** A confirmation and its cost, with {@code seconds} being the simulator's own time over all {@code runs}. */
    public record Check(String engine, Confirmation outcome, int runs, double seconds) {}

    /** Returns the table of requirements that {@code run} and {@code size} show. */
    static TextTable table(List<Margin> margins) {
        TextTable table = new TextTable("flow", "figure", "needs", "gets", "margin", "status");
        for (Margin margin : margins) {
            table.row(
                    margin.flow(),
                    margin.requirement().figure(),
                    bound(margin),
                    show(margin, margin.value()),
                    Words.format("%+.1f%%", 100 * margin.spare() + 0.0),
                    margin.status() == Margin.Status.UNKNOWN
                            ? "unknown: no "
                                    + Margin.metric(margin.requirement()).column()
                            : margin.status());
        }
        return table;
    }

    /** Returns a margin as JSON has it. */
    static Map<String, @Nullable Object> fields(Margin margin) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("flow", margin.flow());
        fields.put("requirement", margin.requirement().figure().toString());
        fields.put("bound", margin.requirement().bound());
        fields.put("value", Double.isFinite(margin.value()) ? margin.value() : null);
        fields.put("margin", Double.isFinite(margin.spare()) ? margin.spare() : null);
        fields.put("status", margin.status().toString());
        return fields;
    }

    private static String bound(Margin margin) {
        return (margin.requirement().figure() == Requirement.Figure.THROUGHPUT ? "at least " : "at most ")
                + show(margin, margin.requirement().bound());
    }

    private static String show(Margin margin, double value) {
        return switch (margin.requirement().figure()) {
            case THROUGHPUT -> Words.rate(value);
            case LOSS -> Words.percent(value);
            case RTT, DELAY, TRANSFER_TIME, TRANSFER_TIME_P99 -> Words.time(value);
        };
    }

    public void table(PrintWriter out) {
        Parameter parameter = search.parameter();
        Optional<Trial> answer = search.answer();
        if (answer.isEmpty()) {
            out.println("No " + parameter.path() + " from " + span(parameter.low(), parameter.high())
                    + " meets every requirement in " + engine + ".");
            conflicts().forEach(out::println);
            return;
        }
        out.println(parameter.path() + " = " + parameter.write(answer.get().value()) + " is the "
                + (search.seeksGreatest() ? "greatest" : "least") + " that works in " + engine + ".");
        out.println(search.decider()
                .map(margin -> "Decided by " + name(margin) + ".")
                .orElse("That is the end of the range; widen it to find the limit."));
        out.println("Works from "
                + search.ranges().stream()
                        .map(range -> span(range.least(), range.most()))
                        .collect(Collectors.joining(" and from "))
                + ".");
        out.println();
        table(answer.get().margins()).print(out);
        if (check != null) {
            List<Trial> trials = check.outcome().trials();
            Trial shown = check.outcome().confirmed().orElse(trials.get(trials.size() - 1));
            String value = parameter.write(shown.value());
            table(shown.margins())
                    .print(
                            out,
                            check.outcome().confirmed().isEmpty()
                                    ? "No value is confirmed by " + check.engine() + ". The last one tried was " + value
                                            + ":"
                                    : "Confirmed by " + check.engine() + " at " + value
                                            + (trials.size() == 1
                                                    ? "."
                                                    : ", after a miss at "
                                                            + parameter.write(trials.get(0)
                                                                    .value()) + "."));
            out.println();
            out.println(Words.count(check.runs(), "simulator run") + " took " + Words.time(check.seconds())
                    + ". The same search by simulation alone would take about " + Words.time(secondsSaved(check))
                    + " more.");
        }
    }

    private double secondsSaved(Check done) {
        return done.seconds()
                * Math.max(
                        0,
                        (double) search.trials().size()
                                        / done.outcome().trials().size()
                                - 1);
    }

    /** Says of each requirement that some value misses where it holds, which shows those that exclude each other. */
    private List<String> conflicts() {
        List<Trial> trials = search.trials();
        List<String> nowhere = new ArrayList<>();
        List<String> somewhere = new ArrayList<>();
        for (int i = 0; i < trials.get(0).margins().size(); i++) {
            int index = i;
            List<Trial> held = trials.stream()
                    .filter(trial -> trial.margins().get(index).holds())
                    .toList();
            Margin any = trials.get(0).margins().get(index);
            if (held.isEmpty()) {
                Trial best = trials.stream()
                        .filter(trial ->
                                !Double.isNaN(trial.margins().get(index).value()))
                        .max(Comparator.comparingDouble(
                                trial -> trial.margins().get(index).spare()))
                        .orElse(trials.get(0));
                nowhere.add("  " + name(any) + " never holds; the best is "
                        + show(any, best.margins().get(index).value()) + ", at "
                        + search.parameter().write(best.value()));
            } else if (held.size() < trials.size()) {
                somewhere.add("  " + name(any) + " held only from "
                        + span(held.get(0).value(), held.get(held.size() - 1).value()));
            }
        }
        return nowhere.isEmpty() ? somewhere : nowhere;
    }

    private static String name(Margin margin) {
        return "the " + margin.requirement().figure() + " of '" + margin.flow() + "' (" + bound(margin) + ")";
    }

    private String span(double from, double to) {
        return search.parameter().write(from) + " to " + search.parameter().write(to);
    }

    /** Prints JSON, with the key {@code confirmed} if a confirmation was asked for. */
    public void json(PrintWriter out, boolean confirming) throws IOException {
        Optional<Trial> answer = search.answer();
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("parameter", search.parameter().path());
        fields.put("value", answer.map(Trial::value).orElse(null));
        fields.put("engine", engine);
        fields.put("ranges", search.ranges());
        fields.put("decided_by", search.decider().map(SizingPrinter::fields).orElse(null));
        fields.put(
                "requirements",
                answer.map(Trial::margins).orElse(List.of()).stream()
                        .map(SizingPrinter::fields)
                        .toList());
        fields.put(
                "conflicts",
                answer.isPresent()
                        ? List.of()
                        : conflicts().stream().map(String::strip).toList());
        fields.put("values_tried", search.trials().size());
        if (confirming) {
            fields.put(
                    "confirmed",
                    check == null
                            ? null
                            : check.outcome().confirmed().map(Trial::value).orElse(null));
        }
        if (check != null) {
            fields.put("simulator", check.engine());
            fields.put("simulator_runs", check.runs());
            fields.put("simulator_seconds", check.seconds());
            fields.put("seconds_saved", secondsSaved(check));
        }
        out.println(Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(fields));
    }
}
