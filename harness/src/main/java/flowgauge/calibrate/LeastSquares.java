package flowgauge.calibrate;

import flowgauge.flow.constants.Constant;
import flowgauge.flow.constants.Constants;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.ValueAndJacobianFunction;
import org.hipparchus.util.Pair;
import org.jspecify.annotations.Nullable;

/**
 * Fits constants by Levenberg and Marquardt's method. Each is moved by the logit of its place between its bounds, and is
 * drawn weakly toward its starting value, so that a few cases change only what they show.
 */
final class LeastSquares implements ValueAndJacobianFunction {
    /** The residual for each unit that a logit moves. */
    private static final double PRIOR = 0.5;
    /** The step of a finite difference, far above the solver's tolerance. */
    private static final double STEP = 0.02;
    /** A value on a bound counts as this far inside; more would make the first step a leap. */
    private static final double MARGIN = 1e-6;

    private final Constants start;
    private final List<Constant> free;
    private final List<Block> blocks;
    private final double[] origin;
    private final int[] firstRow;
    /** By block: the constants that it depends on, once that is known. */
    private final int[] @Nullable [] columns;

    /** The residuals at the last Jacobian. They stand in for a case that does not solve, so that its failing does not pay. */
    private final double[] accepted;
    /** By block: whether it did not solve there, and so must not count until the next. */
    private final boolean[] unsolved;

    /** The residuals of one case, which are null where they cannot be had. */
    record Block(int size, Function<Constants, double @Nullable []> residuals) {}

    private LeastSquares(Constants start, List<Constant> free, List<Block> blocks) {
        this.start = start;
        this.free = free;
        this.blocks = blocks;
        origin = free.stream().mapToDouble(this::logit).toArray();
        firstRow = new int[blocks.size() + 1];
        for (int i = 0; i < blocks.size(); i++) {
            firstRow[i + 1] = firstRow[i] + blocks.get(i).size();
        }
        columns = new int[blocks.size()][];
        accepted = new double[rows()];
        unsolved = new boolean[blocks.size()];
    }

    /** Returns the best constants after at most so many rounds, each of which it reports by its number. */
    static Constants fit(Constants start, List<Constant> wanted, List<Block> blocks, int rounds, IntConsumer progress) {
        List<Constant> free = wanted.stream()
                .filter(each ->
                        start.definition(each).least() < start.definition(each).most())
                .toList();
        if (free.isEmpty() || blocks.isEmpty() || rounds == 0) {
            return start;
        }
        LeastSquares problem = new LeastSquares(start, free, blocks);
        RealVector best = new LevenbergMarquardtOptimizer()
                .withCostRelativeTolerance(1e-4)
                .optimize(new LeastSquaresBuilder()
                        .model(problem)
                        .lazyEvaluation(true)
                        .start(new double[free.size()])
                        .target(new double[problem.rows()])
                        .maxIterations(Integer.MAX_VALUE)
                        .maxEvaluations(Integer.MAX_VALUE)
                        .checker((round, before, after) -> {
                            progress.accept(round);
                            return round >= rounds;
                        })
                        .build())
                .getPoint();
        Constants fitted = problem.at(best.toArray());
        for (Constant constant : free) {
            fitted = fitted.with(constant, rounded(fitted.of(constant)));
        }
        return fitted;
    }

    static double rounded(double value) {
        return new BigDecimal(value).round(new MathContext(3)).doubleValue();
    }

    private int rows() {
        return firstRow[blocks.size()] + free.size();
    }

    private double logit(Constant constant) {
        Constants.Definition bounds = start.definition(constant);
        double place = (start.of(constant) - bounds.least()) / (bounds.most() - bounds.least());
        double inside = Math.max(MARGIN, Math.min(1 - MARGIN, place));
        return Math.log(inside / (1 - inside));
    }

    private Constants at(double[] moves) {
        Constants constants = start;
        for (int column = 0; column < moves.length; column++) {
            constants = moved(constants, column, moves[column]);
        }
        return constants;
    }

    private Constants moved(Constants constants, int column, double move) {
        Constant constant = free.get(column);
        Constants.Definition bounds = start.definition(constant);
        double place = 1 / (1 + Math.exp(-origin[column] - move));
        return constants.with(
                constant,
                Math.abs(move) < 1e-9 ? start.of(constant) : bounds.least() + place * (bounds.most() - bounds.least()));
    }

    @Override
    public RealVector computeValue(double[] moves) {
        Constants constants = at(moves);
        double[] all = accepted.clone();
        IntStream.range(0, blocks.size()).parallel().forEach(block -> {
            double[] residuals = blocks.get(block).residuals().apply(constants);
            if (residuals != null && !unsolved[block]) {
                System.arraycopy(residuals, 0, all, firstRow[block], residuals.length);
            }
        });
        for (int column = 0; column < moves.length; column++) {
            all[firstRow[blocks.size()] + column] = PRIOR * moves[column];
        }
        return new ArrayRealVector(all, false);
    }

    @Override
    public RealMatrix computeJacobian(double[] moves) {
        Constants constants = at(moves);
        double[][] slopes = new double[rows()][moves.length];
        IntStream.range(0, blocks.size()).parallel().forEach(block -> differentiate(block, constants, moves, slopes));
        for (int column = 0; column < moves.length; column++) {
            slopes[firstRow[blocks.size()] + column][column] = PRIOR;
        }
        return new Array2DRowRealMatrix(slopes, false);
    }

    private void differentiate(int block, Constants constants, double[] moves, double[][] slopes) {
        Function<Constants, double @Nullable []> residuals = blocks.get(block).residuals();
        double[] here = residuals.apply(constants);
        unsolved[block] = here == null;
        if (here == null) {
            return;
        }
        System.arraycopy(here, 0, accepted, firstRow[block], here.length);
        int[] known = columns[block];
        IntStream.Builder matter = IntStream.builder();
        for (int column : known == null ? candidates(residuals, constants, moves, here) : known) {
            double[] there = residuals.apply(moved(constants, column, moves[column] + STEP));
            if (differ(here, there)) {
                matter.add(column);
            }
            for (int row = 0; there != null && row < here.length; row++) {
                double slope = (there[row] - here[row]) / STEP;
                // A leap to another fixed point is no slope.
                slopes[firstRow[block] + row][column] = Math.abs(slope) < 4 ? slope : 0;
            }
        }
        columns[block] = known == null ? matter.build().toArray() : known;
    }

    /** Most cases lack most mechanisms, which one trial for each group of constants shows. */
    private int[] candidates(
            Function<Constants, double @Nullable []> residuals, Constants constants, double[] moves, double[] here) {
        Map<String, List<Integer>> groups = IntStream.range(0, free.size())
                .boxed()
                .collect(Collectors.groupingBy(column -> free.get(column).group()));
        return groups.values().stream()
                .filter(group -> {
                    Constants all = constants;
                    for (int column : group) {
                        all = moved(all, column, moves[column] + STEP);
                    }
                    return differ(here, residuals.apply(all));
                })
                .flatMap(List::stream)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static boolean differ(double[] here, double @Nullable [] there) {
        return there == null
                || IntStream.range(0, here.length).anyMatch(row -> Math.abs(there[row] - here[row]) > 0.01 * STEP);
    }

    @Override
    public Pair<RealVector, RealMatrix> value(RealVector moves) {
        return new Pair<>(computeValue(moves.toArray()), computeJacobian(moves.toArray()));
    }
}
