package flowgauge.engine;

/** What an engine reports for each flow, over the measured time. */
public enum FlowMetric {
    /** New data delivered in order, counted as bits on the wire; for a group of sources, their total. */
    THROUGHPUT("throughput_bps"),
    /** The mean time from handing a segment to the host's port until its ACK is received; TCP only. */
    RTT("rtt_s"),
    /** The mean time from handing a data frame to the host's port until the receiver takes it. */
    DELAY("delay_s"),
    /** The part of the data frames sent that were lost. */
    LOSS("loss"),
    /** The mean time from a transfer's SYN until its last byte arrives; flows of transfers only. */
    TRANSFER_TIME("transfer_time_s"),
    /** The mean number of a group's sources that are transferring. */
    ACTIVE("active_flows"),
    /** The mean number of frames lost in a row. */
    LOSS_EPISODE("loss_episode_frames"),
    /** The mean time from the end of one run of lost frames to the start of the next. */
    LOSS_GAP("loss_gap_s"),
    /** The throughput in the first half of the measured time, which shows whether a simulation had settled. */
    FIRST_HALF_THROUGHPUT("first_half_bps"),
    /** The lower end of a model's 90% range for the throughput. */
    THROUGHPUT_LOW("throughput_low_bps"),
    /** The upper end of that range. */
    THROUGHPUT_HIGH("throughput_high_bps"),
    /** The median flow completion time. */
    TRANSFER_TIME_P50("transfer_time_p50_s"),
    /** The 99th percentile of the flow completion time. */
    TRANSFER_TIME_P99("transfer_time_p99_s"),
    /** The 99th percentile of the data frames' one-way delay. */
    DELAY_P99("delay_p99_s"),
    /** The part of the data frames received that carried an ECN mark; ECN-capable flows only. */
    MARKING("marking"),
    /** The number of transfers that the percentiles rest on, finished or not. */
    TRANSFERS("transfers"),
    /** How many of those had not ended when the run did. */
    UNFINISHED("unfinished_transfers");

    private final String column;

    FlowMetric(String column) {
        this.column = column;
    }

    /** Returns its name in CSV and JSON. */
    public String column() {
        return column;
    }
}
