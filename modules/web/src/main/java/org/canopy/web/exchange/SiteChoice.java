package org.canopy.web.exchange;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Managers;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Link;
import org.canopy.web.frame.Refusals;
import org.canopy.web.frame.Work;
import org.jspecify.annotations.Nullable;

/** Asks at which site files become buses. An empty Canopy asks for the name of its first one. */
@Named
@RequestScoped
public class SiteChoice {
    private String code = "";
    private String name = "";
    private List<Phrase> refusal = List.of();

    @Inject
    Work work;

    @Inject
    Managers managers;

    /** Those at which the user may create buses. */
    public List<Link> sites() {
        return managers
                .of(SiteDto.class)
                .page(work.everywhere(), Query.of(Filter.everything(), Sort.by("name")))
                .items()
                .stream()
                .filter(site -> offersImport(site.id()))
                .map(site -> new Link(site.name(), importAt(site)))
                .toList();
    }

    public boolean offersImport(long siteId) {
        return work.actor().may(Right.CREATE_BUS, Place.site(siteId));
    }

    public void create() {
        try {
            Browser.goTo(importAt(managers.of(SiteDto.class)
                    .create(work.everywhere(), Values.of("code", code.strip()).with("name", name.strip()))));
        } catch (RefusalException e) {
            refusal = Refusals.explain(RecordType.of(SiteDto.class), e);
        }
    }

    public List<Phrase> refusal() {
        return refusal;
    }

    public String getCode() {
        return code;
    }

    public void setCode(@Nullable String code) {
        this.code = requireNonNullElse(code, "");
    }

    public String getName() {
        return name;
    }

    public void setName(@Nullable String name) {
        this.name = requireNonNullElse(name, "");
    }

    private static Address importAt(SiteDto site) {
        return Address.of("/import-buses", Place.site(site.id()));
    }
}
