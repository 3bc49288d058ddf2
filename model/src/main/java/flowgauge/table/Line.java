package flowgauge.table;

import java.util.List;

/**
 * A record that is not empty.
 *
 * @param number the line of the file on which it starts
 * @param cells trimmed, and without the empty ones at the end
 */
record Line(int number, List<String> cells) {
    int width() {
        return cells.size();
    }

    String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }
}
