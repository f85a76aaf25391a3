package org.canopy.web.history;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.exchange.Comparand;
import org.canopy.dto.exchange.Download;
import org.canopy.dto.history.Comparison;
import org.canopy.dto.history.Moment;
import org.canopy.dto.history.ReleaseDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.history.CompareManager;
import org.canopy.web.exchange.FileChoices;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Bulky;
import org.canopy.web.frame.PlaceChoices;
import org.canopy.web.frame.Refusals;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.ChangeLine;
import org.canopy.web.presenter.DataPresenter;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Use;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;

/** Compares any two of: the bus now, a revision, a release, another bus, a file. */
@Named
@ViewScoped
public class ComparePage implements Serializable {

    public record Option(String code, Phrase title) implements Serializable {}

    private List<CompareSide> sides = List.of();
    private List<Option> options = List.of();
    private List<Phrase> refusal = List.of();
    private String language = "";
    private final Bulky<Comparison> comparison = new Bulky<>();
    private @Nullable DataPresenter list;

    @Inject
    Work work;

    @Inject
    PlaceChoices places;

    @Inject
    CompareManager comparisons;

    @Inject
    ComparedFiles files;

    @Inject
    FileChoices choices;

    @Inject
    Presenters presenters;

    @Inject
    Managers managers;

    @PostConstruct
    void open() {
        work.requireBus();
        List<ReleaseDto> releases = choices.releases();
        options = optionsWith(releases);
        language = work.address().text("language");
        String usual = releases.stream()
                .findFirst()
                .map(latest -> CompareSide.codeOf(Moment.ofRelease(latest.id())))
                .orElse(CompareSide.NOW);
        sides = List.of(side("from", usual), side("to", CompareSide.NOW));
        try {
            if (!sides.get(0).code().equals(sides.get(1).code())) {
                Comparison result =
                        comparisons.compare(work.context(), comparand(0), comparand(1), FileChoices.orNull(language));
                comparison.set(result, result.differences().size());
                list = presenters.create(
                        Presenters.MAIN,
                        ChangeLine.sourceOf(new ComparedLines(managers, work.context()).of(result)),
                        Use.PAGE);
            }
        } catch (RefusalException e) {
            refusal = Refusals.explain(RecordType.of(BusDto.class), e);
        }
    }

    public List<CompareSide> sides() {
        return sides;
    }

    public List<Option> options() {
        return options;
    }

    public List<Phrase> refusal() {
        return refusal;
    }

    /** Null until two different sides are chosen. */
    public @Nullable Comparison comparison() {
        return comparison.get();
    }

    public @Nullable DataPresenter list() {
        return list;
    }

    public void compare() throws IOException {
        try {
            Address address = Address.of("/compare", work.place()).with("language", language);
            for (CompareSide side : sides) {
                address = address.with(
                        side.name(),
                        side.getChoice().equals(CompareSide.FILE)
                                ? CompareSide.FILE + ":" + files.add(uploadOf(side))
                                : side.code());
            }
            Browser.goTo(address);
        } catch (RefusalException e) {
            refusal = e.causes();
        }
    }

    public void downloadNotes() throws IOException {
        Download notes = comparisons.notes(work.context(), comparand(0), comparand(1), FileChoices.orNull(language));
        Faces.sendFile(notes.name(), true, notes.content()::writeTo);
    }

    public String getLanguage() {
        return language;
    }

    public void setLanguage(String language) {
        this.language = language;
    }

    private CompareSide side(String name, String usual) {
        return new CompareSide(
                name,
                work.address().text(name).isEmpty() ? usual : work.address().text(name));
    }

    private Comparand comparand(int side) {
        return sides.get(side).comparand(work.requireBus().id(), files);
    }

    private static Part uploadOf(CompareSide side) {
        return Faces.getRequestParts(side.name() + "File").stream()
                .filter(part ->
                        !requireNonNullElse(part.getSubmittedFileName(), "").isEmpty())
                .findFirst()
                .orElseThrow(() -> new InvalidException(Phrase.of("import.noFile"), List.of()));
    }

    private List<Option> optionsWith(List<ReleaseDto> releases) {
        List<Option> all = new ArrayList<>(List.of(new Option(CompareSide.NOW, Phrase.of("compare.now"))));
        releases.forEach(release -> all.add(new Option(
                CompareSide.codeOf(Moment.ofRelease(release.id())), Phrase.of("compare.release", release.name()))));
        all.add(new Option(CompareSide.REVISION, Phrase.of("compare.revision")));
        all.add(new Option(CompareSide.FILE, Phrase.of("compare.file")));
        files.names()
                .forEach((key, name) ->
                        all.add(new Option(CompareSide.FILE + ":" + key, Phrase.of("compare.uploaded", name))));
        places.all().stream()
                .filter(choice -> choice.isBus() && !choice.place().equals(work.place()))
                .forEach(bus -> all.add(new Option("bus:" + bus.place().busId(), bus.title())));
        return all;
    }
}
