package org.bearingwatch.console.language;

import io.quarkus.arc.Arc;
import io.quarkus.qute.EngineConfiguration;
import io.quarkus.qute.SectionBlock;
import io.quarkus.qute.SectionHelper;
import io.quarkus.qute.SectionHelperFactory;
import java.util.List;
import org.bearingwatch.model.Language;

/** In a template, {@code {#t}Fleet{#de}Bestand{/t}} gives the half in the request's language. */
@EngineConfiguration
public final class BilingualSection implements SectionHelperFactory<SectionHelper> {
    private static final String GERMAN = "de";

    @Override
    public List<String> getDefaultAliases() {
        return List.of("t");
    }

    @Override
    public List<String> getBlockLabels() {
        return List.of(GERMAN);
    }

    @Override
    public SectionHelper initialize(SectionInitContext context) {
        SectionBlock english = context.getBlocks().get(0);
        SectionBlock german = context.getBlock(GERMAN);
        if (german == null) {
            throw context.error("{#t} needs a German half, after {#de}")
                    .origin(context.getOrigin())
                    .build();
        }
        return section -> section.execute(language() == Language.DE ? german : english, section.resolutionContext());
    }

    /** The build makes an instance too, to check the templates, so nothing can be injected. */
    private static Language language() {
        return Arc.container().instance(PageLanguage.class).get().get();
    }
}
