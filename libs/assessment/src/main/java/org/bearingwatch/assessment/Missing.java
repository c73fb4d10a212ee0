package org.bearingwatch.assessment;

import java.util.List;
import org.bearingwatch.model.report.Text;

/** Why a check is not assessed. */
record Missing(List<String> names, Text reason, Text action) {
    static Missing fields(String... names) {
        String all = String.join(", ", names);
        return new Missing(
                List.of(names),
                Text.of("The bridge file lacks %s.", "In der Brückendatei fehlt %s.", all),
                Text.of("Add %s to the bridge file.", "%s in der Brückendatei ergänzen.", all));
    }

    static Missing data(String name, String en, String de) {
        Text what = new Text(en, de);
        return new Missing(
                List.of(name),
                Text.of("Missing: %s.", "Es fehlt: %s.", what),
                Text.of("Provide %s.", "Nachzuliefern: %s.", what));
    }

    /** The input is there, but the method does not reach that far. */
    static Missing method(String name, String en, String de) {
        Text reason = new Text(en, de);
        return new Missing(List.of(name), reason, Text.of("Check by hand: %s", "Von Hand nachweisen: %s", reason));
    }
}
