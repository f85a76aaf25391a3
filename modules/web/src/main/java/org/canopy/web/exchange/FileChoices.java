package org.canopy.web.exchange;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.history.ReleaseDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.managers.generic.Managers;
import org.canopy.web.frame.Work;
import org.jspecify.annotations.Nullable;

/** What the import and export pages offer alike. */
@Named
@RequestScoped
public class FileChoices {
    private static final List<String> ENCODINGS = List.of(
            "UTF-8", "windows-1252", "windows-1250", "windows-1251", "GBK", "Big5", "Shift_JIS", "EUC-KR", "UTF-16LE");

    @Inject
    Work work;

    @Inject
    Managers managers;

    public List<String> encodings() {
        return ENCODINGS;
    }

    /** Of the chosen bus, or of the bus that it is a draft of, newest first. */
    public List<ReleaseDto> releases() {
        return managers.of(ReleaseDto.class)
                .page(
                        work.context().at(work.place().real()),
                        Query.of(Filter.everything(), new Sort("releasedAt", true)))
                .items();
    }

    /** The default comes first. */
    public List<LanguageDto> languages() {
        return managers.of(LanguageDto.class)
                .page(work.context(), Query.of(Filter.everything(), new Sort("companyDefault", true), Sort.by("name")))
                .items();
    }

    public static @Nullable String orNull(@Nullable String choice) {
        return choice == null || choice.isEmpty() ? null : choice;
    }
}
