package org.bearingwatch.model.diagnosis;

import org.jspecify.annotations.Nullable;

/**
 * The path that a sliding surface or a pot's seal has covered. It is a lower bound: movement between two readings,
 * traffic above all, is not seen.
 *
 * @param pathM includes the bridge file's starting value
 * @param metresPerYear absent until there is a week of data
 * @param allowedM absent where nothing slides, or the material has no tested path
 */
public record Wear(
        double pathM,
        @Nullable Double metresPerYear,
        @Nullable Double allowedM,
        @Nullable Double yearsLeft) {}
