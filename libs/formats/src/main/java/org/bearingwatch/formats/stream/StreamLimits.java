package org.bearingwatch.formats.stream;

/** What a stream may hold; {@code docs/streams.md} states these. */
public final class StreamLimits {
    /** Of an HTTP body, packed or unpacked, and of an MQTT payload. */
    public static final int MESSAGE_BYTES = 4 << 20;

    static final int READINGS_A_MESSAGE = 100_000;

    /** More than fit into the largest Kafka record, so this stops only what holds no real readings. */
    static final int READINGS_A_RECORD = 200_000;

    static final int LINE_BYTES = 64 << 10;
    static final int NESTING = 32;

    private StreamLimits() {}
}
