package org.canopy.web.vehicles;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Locale;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Right;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.vehicles.RouteChoice;
import org.canopy.dto.vehicles.RouteDto;
import org.canopy.dto.vehicles.RouteSuggestion;
import org.canopy.managers.gateways.SuggestionManager;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Notices;
import org.canopy.web.frame.Refusals;
import org.omnifaces.util.Faces;

/** Offers the suggested routes, to be accepted together. */
@Named
@ViewScoped
public class SuggestionsPage extends AtVehicle {
    private static final int SHOWN = 500;

    private Page<RouteSuggestion> shown = new Page<>(0, List.of());
    private long clear;
    private List<Phrase> refusal = List.of();

    @Inject
    SuggestionManager suggestions;

    @Inject
    Notices notices;

    @PostConstruct
    void read() {
        Filter searched = Filter.search(work.address().text("q"));
        shown = suggestions.page(work.context(), vehicleId(), Query.of(searched).page(0, SHOWN));
        clear = shown.total() > SHOWN && searched.equals(Filter.everything())
                ? suggestions
                        .page(
                                work.context(),
                                vehicleId(),
                                Query.of(Filter.equal("ambiguous", false)).page(0, 0))
                        .total()
                : 0;
    }

    public Page<RouteSuggestion> shown() {
        return shown;
    }

    /** If there are more than the page shows, how many are not ambiguous. */
    public long clear() {
        return clear;
    }

    public List<Phrase> refusal() {
        return refusal;
    }

    public boolean mayAccept() {
        return work.actor().may(Right.EDIT_NETWORK, vehicle().place());
    }

    public String keyOf(RouteSuggestion suggestion) {
        return suggestion.sourceSignalId() + "-" + suggestion.targetSignalId();
    }

    /** What is to be said against it. */
    public String remarkOn(RouteSuggestion suggestion) {
        Locale locale = work.context().locale();
        String fields = suggestion.differing().stream()
                .map(name -> RecordType.of(SignalDto.class).field(name).title().in(locale))
                .collect(joining(", "));
        return ((suggestion.ambiguous() ? Phrase.of("suggestions.ambiguous").in(locale) + " " : "")
                        + (fields.isEmpty()
                                ? ""
                                : Phrase.of("suggestions.differs", fields).in(locale)))
                .strip();
    }

    public void acceptTicked() {
        List<String> ticked = List.of(requireNonNullElse(Faces.getRequestParameterValues("ticked"), new String[0]));
        if (ticked.isEmpty()) {
            refusal = List.of(Phrase.of("suggestions.noneTicked"));
            return;
        }
        accept(new RouteChoice(
                false,
                shown.items().stream()
                        .filter(suggestion -> ticked.contains(keyOf(suggestion)))
                        .map(RouteSuggestion::ends)
                        .toList()));
    }

    public void acceptAll() {
        accept(new RouteChoice(true, List.of()));
    }

    private void accept(RouteChoice choice) {
        try {
            notices.done(Phrase.of(
                    "suggestions.done",
                    suggestions
                            .accept(withReason(work.context()), vehicleId(), choice)
                            .size()));
            Browser.goTo(back().with("tab", "routes"));
        } catch (RefusalException e) {
            refusal = Refusals.explain(RecordType.of(RouteDto.class), e);
            read();
        }
    }
}
