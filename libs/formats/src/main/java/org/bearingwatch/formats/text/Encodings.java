package org.bearingwatch.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Tells the encodings apart in which people save text: UTF-8, UTF-16 and Windows-1252. */
public final class Encodings {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private Encodings() {}

    /** A whole file, without its byte-order mark. */
    public static String decode(byte[] content) {
        String text = wide(content)
                .map(charset -> new String(content, charset))
                .orElseGet(() -> narrow(content, 0, content.length));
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
    public static String narrow(byte[] bytes, int offset, int length) {
        String text = new String(bytes, offset, length, UTF_8);
        if (text.indexOf('\uFFFD') < 0) {
            return text;
        }
        try {
            return UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(bytes, offset, length))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, offset, length, WINDOWS_1252);
        }
    }
}
