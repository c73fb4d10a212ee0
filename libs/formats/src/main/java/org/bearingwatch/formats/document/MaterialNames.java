package org.bearingwatch.formats.document;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Finds a material whichever way drawings and old calculations spell it. */
final class MaterialNames {
    static final Set<String> DEFINITIONS = Set.of("steelGrade", "bearingSteel", "concreteGrade", "rebarGrade");

    private static final Map<String, String> SAME = Map.of(
            "BSTI", "BST22/34",
            "BST220/340", "BST22/34",
            "BSTIII", "BST42/50",
            "BST420/500", "BST42/50",
            "BSTIV", "BST50/55",
            "BST500/550", "BST50/55",
            "BST420", "BST420S",
            "BST500", "BST500S",
            "BST500M", "BST500S",
            "GG15", "GG14");

    private MaterialNames() {}

    /** The listed name, or else the text as it is. */
    static String listed(String text, List<String> choices) {
        String sought = plain(text);
        return choices.stream()
                .filter(choice -> plain(choice).equals(sought))
                .findFirst()
                .orElse(text);
    }

    /** Without what changes no strength: spacing, weathering, deoxidation, toughness and ductility. */
    private static String plain(String name) {
        String plain = name.toUpperCase(Locale.ROOT)
                .replaceAll("[\\s\\h-]", "")
                .replaceFirst("^(?:WT|RR|R|U)?(ST(?:37|52))(?:\\.?[123])?[UN]?$", "$1")
                .replaceFirst("^(S235|S355)(?:J[R02]|K2)?(?:G[1-4])?W?(?:\\+N)?$", "$1")
                .replaceFirst("^B500[AB]$", "B500");
        return SAME.getOrDefault(plain, plain);
    }
}
