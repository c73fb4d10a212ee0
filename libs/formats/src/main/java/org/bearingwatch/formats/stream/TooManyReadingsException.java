package org.bearingwatch.formats.stream;

import java.util.List;
import java.util.Locale;

/** A message that is refused as a whole. */
public final class TooManyReadingsException extends Exception {
    private static final long serialVersionUID = 1L;

    private TooManyReadingsException(int most) {
        super(String.format(Locale.ROOT, "more than %,d readings", most));
    }

    static void check(List<Submission> submissions, int most) throws TooManyReadingsException {
        if (submissions.size() > most) {
            throw new TooManyReadingsException(most);
        }
    }
}
