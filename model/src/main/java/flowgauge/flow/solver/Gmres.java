package flowgauge.flow.solver;

import java.util.Arrays;

/** GMRES without restarts (Saad and Schultz 1986), for a matrix that is known only by its products. */
final class Gmres {
    private static final int MOST_VECTORS = 80;

    private final double[][] basis = new double[MOST_VECTORS + 1][0];
    private final double[][] columns = new double[MOST_VECTORS][0];
    private final double[] cosines = new double[MOST_VECTORS];
    private final double[] sines = new double[MOST_VECTORS];
    private final double[] reduced = new double[MOST_VECTORS + 1];

    /** A square matrix. */
    interface Operator {
        void multiply(double[] vector, double[] product);
    }

    /** Sets {@code x} so that the norm of {@code b - Ax} is at most {@code tolerance}, or as small as it can. */
    void solve(Operator matrix, int size, double[] b, double[] x, double tolerance) {
        Arrays.fill(x, 0, size, 0);
        double norm = Math.sqrt(dot(b, b, size));
        if (norm <= tolerance) {
            return;
        }
        add(1 / norm, b, cleared(0, size), size);
        reduced[0] = norm;
        int count = 0;
        while (count < Math.min(size, MOST_VECTORS)
                && Math.abs(reduced[count]) > tolerance
                && extend(matrix, size, count)) {
            count++;
        }
        for (int j = count - 1; j >= 0; j--) {
            double weight = reduced[j] / columns[j][j];
            add(-weight, columns[j], reduced, j);
            add(weight, basis[j], x, size);
        }
    }

    /** One step of Arnoldi's process, with the Givens rotation that keeps its matrix triangular. */
    private boolean extend(Operator matrix, int size, int j) {
        double[] next = cleared(j + 1, size);
        matrix.multiply(basis[j], next);
        if (columns[j].length == 0) {
            columns[j] = new double[j + 1];
        }
        double[] column = columns[j];
        for (int i = 0; i <= j; i++) {
            column[i] = dot(next, basis[i], size);
            add(-column[i], basis[i], next, size);
        }
        double rest = Math.sqrt(dot(next, next, size));
        for (int i = 0; i < j; i++) {
            double upper = cosines[i] * column[i] + sines[i] * column[i + 1];
            column[i + 1] = cosines[i] * column[i + 1] - sines[i] * column[i];
            column[i] = upper;
        }
        double length = Math.sqrt(column[j] * column[j] + rest * rest);
        if (!(length > 1e-14)) {
            return false;
        }
        cosines[j] = column[j] / length;
        sines[j] = rest / length;
        column[j] = length;
        reduced[j + 1] = -sines[j] * reduced[j];
        reduced[j] *= cosines[j];
        double inverse = rest > 0 ? 1 / rest : 0;
        for (int i = 0; i < size; i++) {
            next[i] *= inverse;
        }
        return true;
    }

    private double[] cleared(int index, int size) {
        if (basis[index].length < size) {
            basis[index] = new double[size];
        }
        Arrays.fill(basis[index], 0, size, 0);
        return basis[index];
    }

    static double dot(double[] a, double[] b, int size) {
        // Two sums do not wait for each other in the processor.
        double even = size % 2 == 0 ? 0 : a[size - 1] * b[size - 1];
        double odd = 0;
        for (int i = 1; i < size; i += 2) {
            even += a[i - 1] * b[i - 1];
            odd += a[i] * b[i];
        }
        return even + odd;
    }

    static void add(double factor, double[] from, double[] to, int size) {
        for (int i = 0; i < size; i++) {
            to[i] += factor * from[i];
        }
    }
}
