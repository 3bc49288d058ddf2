package flowgauge.importer;

/** A place on the earth, in degrees. */
record Position(double latitude, double longitude) {
    private static final double EARTH_RADIUS_KM = 6371;

    /** Light in fibre, at two thirds of its speed in a vacuum. */
    private static final double KM_PER_SECOND = 200_000;

    static double fibreSeconds(double kilometres) {
        return kilometres / KM_PER_SECOND;
    }

    /** The great-circle distance, by the haversine formula. */
    double kilometresTo(Position other) {
        double h = haversine(other.latitude - latitude)
                + StrictMath.cos(Math.toRadians(latitude))
                        * StrictMath.cos(Math.toRadians(other.latitude))
                        * haversine(other.longitude - longitude);
        return 2 * EARTH_RADIUS_KM * StrictMath.asin(Math.min(1, Math.sqrt(h)));
    }

    private static double haversine(double degrees) {
        double sine = StrictMath.sin(Math.toRadians(degrees) / 2);
        return sine * sine;
    }
}
