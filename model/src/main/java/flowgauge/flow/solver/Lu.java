package flowgauge.flow.solver;

import java.util.stream.IntStream;

/** The LU factors of a small dense matrix, by Gaussian elimination with partial pivoting. */
final class Lu {
    private final double[][] rows;
    private final int[] order;

    /** Overwrites the matrix. */
    Lu(double[][] matrix) {
        rows = matrix;
        order = IntStream.range(0, rows.length).toArray();
        for (int k = 0; k < rows.length; k++) {
            int best = k;
            for (int i = k; i < rows.length; i++) {
                best = Math.abs(rows[i][k]) > Math.abs(rows[best][k]) ? i : best;
            }
            double[] pivot = rows[best];
            rows[best] = rows[k];
            rows[k] = pivot;
            int first = order[best];
            order[best] = order[k];
            order[k] = first;
            for (int i = k + 1; i < rows.length; i++) {
                double[] row = rows[i];
                double factor = row[k] / pivot[k];
                row[k] = factor;
                for (int j = k + 1; factor != 0 && j < row.length; j++) {
                    row[j] -= factor * pivot[j];
                }
            }
        }
    }

    double[] solve(double[] b) {
        double[] x = new double[b.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = b[order[i]] - Gmres.dot(rows[i], x, i);
        }
        for (int i = x.length - 1; i >= 0; i--) {
            for (int j = i + 1; j < x.length; j++) {
                x[i] -= rows[i][j] * x[j];
            }
            x[i] /= rows[i][i];
        }
        return x;
    }
}
