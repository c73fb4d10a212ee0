package org.bearingwatch.console.pages;

import java.util.List;
import org.bearingwatch.model.report.Text;
import org.jspecify.annotations.Nullable;

/**
 * What every signed-in page has around its content.
 *
 * @param events where the page listens for changes
 * @param pulse the state that the page was drawn from, or an earlier one
 * @param rejected null if there are none
 * @param waiting how many alerts nobody has acknowledged; null if none
 * @param section the first segment of the page's path
 * @param otherLanguageUrl this page in the other language
 */
public record Frame(
        String csrfToken,
        String events,
        Pulse pulse,
        @Nullable Text rejected,
        String section,
        String otherLanguageUrl,
        @Nullable Text waiting,
        List<PipelineBanner> banners) {}
