package org.bearingwatch.formats.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** Puts users' text into messages. */
public final class Messages {
    private static final int LONGEST_QUOTE = 60;

    private Messages() {}

    /** In quotes, on one line, and cut short if it is long. */
    public static String quote(String text) {
        return '"' + excerpt(text) + '"';
    }

    /** On one line, and cut short if it is long. */
    public static String excerpt(String text) {
        return text.codePointCount(0, text.length()) > LONGEST_QUOTE
                ? printable(text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE))) + "…"
                : printable(text);
    }

    /** With every character spelled out that could break a line, steer a terminal or hide. */
    public static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(character -> {
            if (Character.isISOControl(character) || Character.getType(character) == Character.FORMAT) {
                shown.append(character == '\n' ? "\\n" : "\\u%04x".formatted(character));
            } else {
                shown.appendCodePoint(character);
            }
        });
        return shown.toString();
    }

    /** Why a file could not be read, without its name. */
    public static String whyUnreadable(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file";
        }
        return failure instanceof AccessDeniedException
                ? "no permission to read it"
                : "cannot be read: " + printable(String.valueOf(failure.getMessage()));
    }
}
