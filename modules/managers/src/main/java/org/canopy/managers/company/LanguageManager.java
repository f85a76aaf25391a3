package org.canopy.managers.company;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.canopy.dto.access.Right;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class LanguageManager extends GenericManager<LanguageDto> {
    private static final Filter IS_DEFAULT = Filter.equal("companyDefault", true);

    public LanguageManager() {
        super(Policy.administered(Right.SIGNED_IN));
    }

    /** English while there is no language yet. */
    @Transactional(Transactional.TxType.SUPPORTS)
    public String defaultTag() {
        return controller().first(IS_DEFAULT).map(LanguageDto::tag).orElse("en");
    }

    /** The languages for a file's comments: the requested one, or else the default. */
    public LanguageChoice forFile(@Nullable String requested) {
        String fallback = defaultTag();
        if (requested != null && controller().count(Filter.equal("tag", requested)) == 0) {
            throw invalid("language", "invalid.language", requested);
        }
        return new LanguageChoice(requireNonNullElse(requested, fallback), fallback);
    }

    /** For a file of an earlier state, whose languages may have been others. */
    public LanguageChoice forFile(Snapshot snapshot, @Nullable String requested) {
        if (requested != null
                && snapshot.all(LanguageDto.class, Filter.equal("tag", requested))
                        .isEmpty()) {
            forFile(requested);
        }
        return snapshot.languages(requested);
    }
}
