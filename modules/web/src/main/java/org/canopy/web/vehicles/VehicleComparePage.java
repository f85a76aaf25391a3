package org.canopy.web.vehicles;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.vehicles.VehicleComparison;
import org.canopy.dto.vehicles.VehicleReleaseDto;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.history.VehicleCompareManager;
import org.canopy.web.frame.Browser;
import org.canopy.web.history.ComparedLines;
import org.canopy.web.presenter.ChangeLine;
import org.canopy.web.presenter.DataPresenter;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Use;
import org.jspecify.annotations.Nullable;

/** Compares a release of a vehicle with another, or with now. */
@Named
@ViewScoped
public class VehicleComparePage extends AtVehicle {
    private static final String NOW = "now";

    private List<VehicleReleaseDto> releases = List.of();
    private String from = NOW;
    private String to = NOW;
    private @Nullable Phrase title;
    private @Nullable Phrase figures;
    private @Nullable DataPresenter list;

    @Inject
    Managers managers;

    @Inject
    VehicleCompareManager comparisons;

    @Inject
    Presenters presenters;

    @PostConstruct
    void open() {
        releases = managers.of(VehicleReleaseDto.class)
                .page(
                        work.everywhere(),
                        Query.of(Filter.equal("vehicleId", vehicle().id()), new Sort("releasedAt", true)))
                .items();
        from = sideIn(
                "from",
                releases.stream()
                        .findFirst()
                        .map(last -> Long.toString(last.id()))
                        .orElse(NOW));
        to = sideIn("to", NOW);
        if (!from.equals(to)) {
            VehicleComparison result = comparisons.compare(
                    work.context(),
                    vehicleId(),
                    Notation.wholeNumber(from).orElse(null),
                    Notation.wholeNumber(to).orElse(null));
            title = Phrase.of("vehicleCompare.sides", result.from(), result.to());
            figures = Phrase.of("compare.figures", result.differences().size(), result.breaking());
            List<ChangeLine> lines = result.parts().stream()
                    .flatMap(part -> new ComparedLines(managers, work.context())
                            .of(part.comparison()).stream()
                                    .map(line -> part.busId() == null ? line : line.on(part.bus())))
                    .toList();
            list = lines.isEmpty() ? null : presenters.create(Presenters.MAIN, ChangeLine.sourceOf(lines), Use.PAGE);
        }
    }

    public void compare() {
        Browser.goTo(
                VehiclePage.to("/vehicle-compare", vehicle()).with("from", from).with("to", to));
    }

    public List<VehicleReleaseDto> releases() {
        return releases;
    }

    /** Null until two different sides are chosen. */
    public @Nullable Phrase title() {
        return title;
    }

    public @Nullable Phrase figures() {
        return figures;
    }

    /** Null if nothing differs. */
    public @Nullable DataPresenter list() {
        return list;
    }

    private String sideIn(String name, String usual) {
        return work.address().text(name).isEmpty() ? usual : work.address().text(name);
    }

    public String getFrom() {
        return from;
    }

    public void setFrom(@Nullable String from) {
        this.from = requireNonNullElse(from, NOW);
    }

    public String getTo() {
        return to;
    }

    public void setTo(@Nullable String to) {
        this.to = requireNonNullElse(to, NOW);
    }
}
