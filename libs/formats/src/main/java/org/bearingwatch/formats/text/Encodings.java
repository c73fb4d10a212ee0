package org.bearingwatch.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.Character.UnicodeBlock;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Tells the encodings apart in which people save text: UTF-8, UTF-16 and Windows-1252. */
public final class Encodings {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final char REPLACEMENT = '\uFFFD';

    private Encodings() {}

    /** A whole file, without its byte-order mark. */
    public static String decode(byte[] content) {
        String text = wide(content).map(charset -> new String(content, charset)).orElseGet(() -> narrow(content));
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** The UTF-16 that a file's first bytes show, by their byte-order mark or by the zeros in Latin text. */
    public static Optional<Charset> wide(byte[] start) {
        if (start.length < 4) {
            return Optional.empty();
        }
        boolean evenZeros = start[0] == 0 && start[2] == 0;
        boolean oddZeros = start[1] == 0 && start[3] == 0;
        if ((start[0] == (byte) 0xFF && start[1] == (byte) 0xFE) || (oddZeros && !evenZeros)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if ((start[0] == (byte) 0xFE && start[1] == (byte) 0xFF) || (evenZeros && !oddZeros)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    /** UTF-8 where the bytes are valid as such, else Windows-1252. */
    public static String narrow(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        return text.indexOf(REPLACEMENT) < 0 || soundLength(bytes) == bytes.length
                ? text
                : new String(bytes, WINDOWS_1252);
    }

    /**
     * The line of the first byte that is not UTF-8, in a file that otherwise is. {@link #decode} would take all of it
     * for Windows-1252, and garble the rest.
     */
    public static OptionalInt lineOfStrayByte(byte[] content) {
        int sound = soundLength(content);
        if (sound == content.length || wide(content).isPresent() || !isMostlyUtf8(new String(content, UTF_8))) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(
                (int) new String(content, 0, sound + 1, WINDOWS_1252).lines().count());
    }

    /**
     * Windows-1252 is valid UTF-8 here and there by chance, above all where a quotation mark follows ß, which reads as
     * N'Ko. It does not give a byte-order mark or a Western letter that way.
     */
    private static boolean isMostlyUtf8(String text) {
        int[] others = text.codePoints()
                .filter(each -> each > 0x7F && each != REPLACEMENT && !UnicodeBlock.NKO.equals(UnicodeBlock.of(each)))
                .toArray();
        return IntStream.of(others).anyMatch(each -> each <= 0xFF || each == 0xFEFF)
                || others.length
                        >= text.chars().filter(each -> each == REPLACEMENT).count();
    }

    /** How many bytes from the start are valid UTF-8. */
    private static int soundLength(byte[] bytes) {
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        CoderResult result = UTF_8.newDecoder().decode(rest, CharBuffer.allocate(bytes.length), true);
        return result.isError() ? rest.position() : bytes.length;
    }
}
