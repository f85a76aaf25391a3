package org.canopy.web.network;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Managers;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Link;
import org.canopy.web.frame.Tables;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Source;
import org.canopy.web.presenter.Use;
import org.canopy.web.record.Details;

/** What is described on a bus, but not yet in one language. A row leaves the list when its text is saved. */
@Named
@ViewScoped
public class TranslationsPage implements Serializable {
    private static final String LANGUAGE = "language";

    public record Language(Link link, boolean chosen) implements Serializable {}

    private List<Language> languages = List.of();
    private String tag;
    private Details missing;

    @Inject
    Work work;

    @Inject
    Tables tables;

    @Inject
    Managers managers;

    @Inject
    Presenters presenters;

    @PostConstruct
    void open() {
        BusDto bus = work.requireBus();
        List<LanguageDto> all = managers.of(LanguageDto.class)
                .page(work.context(), Query.of(Filter.everything()))
                .items();
        // Texts mostly arrive in the default language, so another one is the likelier to be wanted.
        LanguageDto chosen = all.stream()
                .min(Comparator.comparing((LanguageDto language) ->
                                !language.tag().equals(work.address().text(LANGUAGE)))
                        .thenComparing(LanguageDto::companyDefault)
                        .thenComparing(language -> !language.tag()
                                .equals(work.context().languages().preferred())))
                .orElseThrow();
        tag = chosen.tag();
        languages = all.stream()
                .map(language -> new Language(
                        new Link(
                                language.name(),
                                Address.of("/translations", bus.place()).with(LANGUAGE, language.tag())),
                        language.equals(chosen)))
                .toList();
        missing = new Details(
                presenters,
                tables.all().stream()
                        .flatMap(table -> tab(table.type(), bus, chosen.tag()).stream())
                        .toList(),
                Use.TRANSLATION);
    }

    public List<Language> languages() {
        return languages;
    }

    /** Of the language that is being translated into. */
    public String tag() {
        return tag;
    }

    public Details missing() {
        return missing;
    }

    private Optional<Details.Tab> tab(RecordType<? extends Dto> type, BusDto bus, String language) {
        if (!type.has("busId") && type.javaType() != BusDto.class) {
            return Optional.empty();
        }
        Filter onBus = Filter.equal(type.has("busId") ? "busId" : "id", bus.id());
        return type.fields().stream()
                .filter(field -> field.kind() == Kind.TEXTS)
                .map(field -> Filter.untranslated(field.name(), language))
                .reduce(Filter::or)
                .map(untranslated ->
                        new Details.Tab(new Source.Stored(type, bus.place(), Values.NONE, onBus.and(untranslated))))
                .filter(tab -> presenters.count(tab.source()) > 0);
    }
}
