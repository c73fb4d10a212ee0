package org.bearingwatch.formats.document;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the word that was probably meant. */
final class Spelling {
    private static final int LONGEST_WORD = 64;

    private Spelling() {}

    static Optional<String> closest(String written, Collection<String> choices) {
        if (written.length() > LONGEST_WORD) {
            return Optional.empty();
        }
        String word = simplified(written);
        return choices.stream()
                .filter(choice -> isClose(word, simplified(choice)))
                .min(Comparator.comparingInt(choice -> distance(word, simplified(choice))));
    }

    /** The end of a message; empty if nothing is close. */
    static String hint(String written, Collection<String> choices) {
        return closest(written, choices)
                .map(choice -> "; did you mean " + choice + "?")
                .orElse("");
    }

    /** A field without its unit, such as {@code capacity}, is close too. */
    private static boolean isClose(String word, String choice) {
        return (word.length() >= 4 && choice.startsWith(word))
                || distance(word, choice) <= Math.min(3, (word.length() + 2) / 3);
    }

    private static String simplified(String word) {
        return word.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "").replace(" ", "");
    }

    /** Levenshtein's. */
    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[b.length()];
    }
}
