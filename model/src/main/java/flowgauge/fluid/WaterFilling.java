package flowgauge.fluid;

/** Weighted max-min sharing of a rate (Geyer, Schneele and Carle 2013, equations 17 to 22). */
public final class WaterFilling {
    private WaterFilling() {}

    /**
     * Returns the rate for each unit of weight at which the claims that want more use up what the others leave. If there
     * is enough for all, it is a level that covers every claim.
     */
    public static double level(double rateBps, double[] wantsBps, double[] weights) {
        double level = 0;
        while (true) {
            double left = rateBps;
            double backlogged = 0;
            for (int i = 0; i < wantsBps.length; i++) {
                if (wantsBps[i] <= level * weights[i]) {
                    left -= wantsBps[i];
                } else {
                    backlogged += weights[i];
                }
            }
            if (backlogged == 0 || !(left / backlogged > level)) {
                return level;
            }
            level = left / backlogged;
        }
    }
}
