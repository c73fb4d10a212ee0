package org.bearingwatch.console.pages;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bearingwatch.model.Labelled;
import org.bearingwatch.model.report.Text;
import org.jspecify.annotations.Nullable;

/** An option of a select. */
public record Choice(String value, Text name, boolean chosen) {

    static <E extends Labelled> List<Choice> of(E[] constants, Function<E, Text> name, @Nullable E chosen) {
        return Stream.of(constants)
                .map(each -> new Choice(each.label(), name.apply(each), each.equals(chosen)))
                .toList();
    }
}
