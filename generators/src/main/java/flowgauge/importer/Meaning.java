package flowgauge.importer;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What an attribute can stand for, and the names that it goes by, the most trusted first. */
enum Meaning {
    RATE(Measure.RATE, "speedraw rate speed capacity bandwidth bw datarate bitrate linerate cap"),
    DELAY(Measure.DELAY, "delay latency propagationdelay propdelay onewaydelay onewaylatency fwddelay"),
    LENGTH(Measure.LENGTH, "dist distance length len fibrelength fiberlength"),
    LOSS(Measure.LOSS, "loss lossrate packetloss packetlossrate pktloss plr errorrate droprate"),
    WEIGHT(null, "weight cost metric igpweight igpmetric igpcost ospfweight ospfcost routingcost"),
    LABEL(null, "label drawnlabel type"),
    NAME(null, "label name drawnlabel hostname"),
    KIND(null, "type devicetype role kind"),
    IS_HOST(null, "ishost"),
    IS_SWITCH(null, "isswitch isrouter"),
    UPLINK(Measure.RATE, "hostbandwidthup"),
    DOWNLINK(Measure.RATE, "hostbandwidthdown"),
    LATITUDE(null, "latitude lat"),
    LONGITUDE(null, "longitude lon lng long"),
    X(null, "x"),
    Y(null, "y");

    /**
     * How an attribute's name fits a meaning.
     *
     * @param rank the place of the name among the meaning's names
     * @param unit the unit that the name carries, or empty
     * @param givesUnit whether the attribute holds the unit of its namesake, as {@code bandwidthUnits} does
     */
    record Match(int rank, String unit, boolean givesUnit) {}

    private static final int LONGEST = 200;
    private static final List<String> PREFIXES = List.of("", "link", "edge", "node");
    private static final Pattern SEPARATOR = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern TAIL = Pattern.compile("(?is)[\\h_./:(\\[-]*(?:in(?=.)[\\h_-]*)?(.*?)[\\h_)\\]]*");
    private static final Pattern WORD_START =
            Pattern.compile("(?<=[\\h_./:(\\[-])|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

    /** Units that are headings on their own. */
    private static final Pattern UNIT_ALONE = Pattern.compile("(?i)km|miles|ms|[kmg]?bps");

    private final @Nullable Measure measure;
    private final String names;

    Meaning(@Nullable Measure measure, String names) {
        this.measure = measure;
        this.names = names;
    }

    @Nullable
    Measure measure() {
        return measure;
    }

    /** Returns a name in lower case and without separators. */
    static String squash(String name) {
        return SEPARATOR.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    }

    @Nullable
    Match match(String heading) {
        String squashed = squash(heading);
        String[] known = names.split(" ", -1);
        for (int rank = 0; rank < known.length && heading.length() <= LONGEST; rank++) {
            for (String prefix : PREFIXES) {
                String name = prefix + known[rank];
                Match match = squashed.startsWith(name) ? tail(rank, after(heading, name)) : null;
                if (match != null) {
                    // The Topology Zoo's LinkSpeedRaw is in bit/s.
                    return known[rank].equals("speedraw") ? new Match(rank, "bps", false) : match;
                }
            }
        }
        return UNIT_ALONE.matcher(heading).matches() && isUnit(heading)
                ? new Match(known.length, heading, false)
                : null;
    }

    /** Matches the name that an option gives, with or without the unit that the file attaches to it. */
    @Nullable
    Match match(String heading, String chosen) {
        String name = squash(chosen);
        boolean named = heading.length() <= LONGEST && squash(heading).startsWith(name);
        Match match = named ? tail(0, after(heading, name)) : null;
        if (match == null || match.givesUnit || !match.unit.isEmpty()) {
            return match;
        }
        Matcher start = WORD_START.matcher(heading);
        while (start.find()) {
            String unit = bare(heading.substring(start.start()));
            if (isUnit(unit)) {
                return new Match(0, unit, false);
            }
        }
        return match;
    }

    /** Returns what is left of a heading after the letters of a name. */
    private static String after(String heading, String name) {
        int end = 0;
        while (squash(heading.substring(0, end)).length() < name.length()) {
            end++;
        }
        return heading.substring(end);
    }

    private static String bare(String tail) {
        Matcher parts = TAIL.matcher(tail);
        return parts.matches() ? parts.group(1) : tail;
    }

    private @Nullable Match tail(int rank, String tail) {
        String unit = bare(tail);
        // "delays" is a plural, while "delay_s" and "delayS" are in seconds.
        if (unit.isEmpty() || tail.equals("s") || unit.equalsIgnoreCase("value")) {
            return new Match(rank, "", false);
        } else if (measure != null && unit.matches("(?i)units?")) {
            return new Match(rank, "", true);
        }
        return isUnit(unit) || tail.matches("[\\h_]*[(\\[].*") ? new Match(rank, unit, false) : null;
    }

    /** Tells whether a text is a number with one of this meaning's units. */
    boolean isQuantity(String text) {
        return measure != null && Attributes.hasUnit(text, measure);
    }

    private boolean isUnit(String text) {
        return measure != null && measure.symbol(text) != null;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
