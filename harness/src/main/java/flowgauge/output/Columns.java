package flowgauge.output;

import flowgauge.files.Csv;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A CSV file whose columns are each declared once, with their name and how to get their cell from a row. */
final class Columns<T> {
    private final Map<String, Function<T, @Nullable Object>> cells = new LinkedHashMap<>();

    /** Adds a column, unless there is one of that name already. */
    Columns<T> add(String name, Function<T, @Nullable Object> cell) {
        cells.putIfAbsent(name, cell);
        return this;
    }

    Csv create(Path file) throws IOException {
        return Csv.create(file, List.copyOf(cells.keySet()));
    }

    List<@Nullable Object> of(T row) {
        List<@Nullable Object> values = new ArrayList<>();
        cells.values().forEach(cell -> values.add(cell.apply(row)));
        return values;
    }
}
