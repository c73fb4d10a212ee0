package org.bearingwatch.console.language;

import io.quarkus.qute.EngineBuilder;
import io.quarkus.qute.Expression;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.ResultMapper;
import io.quarkus.qute.TemplateNode;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import org.bearingwatch.model.report.Text;

/** A template writes a {@link Text} in the request's language, escaped like any other value. */
@Singleton
final class TextWriter {
    private static final int BEFORE_THE_ESCAPER = 100;

    void install(@Observes EngineBuilder engine, PageLanguage language) {
        HtmlEscaper escaper = new HtmlEscaper(List.of());
        engine.addResultMapper(new ResultMapper() {
            @Override
            public int getPriority() {
                return BEFORE_THE_ESCAPER;
            }

            @Override
            public boolean appliesTo(TemplateNode.Origin origin, Object result) {
                return result instanceof Text;
            }

            @Override
            public String map(Object result, Expression expression) {
                return escaper.map(((Text) result).in(language.get()), expression);
            }
        });
    }
}
