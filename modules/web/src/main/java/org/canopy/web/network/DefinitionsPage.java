package org.canopy.web.network;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.canopy.dto.access.Place;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.DefinitionLine;
import org.canopy.dto.network.ValueTableDto;
import org.canopy.managers.network.DefinitionManager;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Source;
import org.canopy.web.presenter.Use;
import org.canopy.web.record.Details;

/** The attribute definitions and the named value tables of a bus. */
@Named
@ViewScoped
public class DefinitionsPage implements Serializable {
    private Details tabs;

    @Inject
    Work work;

    @Inject
    DefinitionManager definitions;

    @Inject
    Presenters presenters;

    @PostConstruct
    void open() {
        BusDto bus = work.requireBus();
        Place place = bus.place();
        tabs = new Details(
                presenters,
                List.of(
                        new Details.Tab(Source.Computed.of(
                                        DefinitionLine.class, definitions.attributes(work.context(), bus.id()))
                                .leadingTo(line -> Address.of("/attribute-definition", place)
                                        .with("name", line.name()))),
                        new Details.Tab(Source.Computed.of(
                                        ValueTableDto.class,
                                        bus.definitions().valueTables().stream()
                                                .map(table -> new ValueTableDto(table.name(), table.valueLabels()))
                                                .toList())
                                .leadingTo(table ->
                                        Address.of("/value-table", place).with("name", table.name())))),
                Use.DETAIL);
    }

    public Details tabs() {
        return tabs;
    }
}
