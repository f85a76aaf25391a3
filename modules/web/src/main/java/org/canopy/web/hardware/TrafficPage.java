package org.canopy.web.hardware;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.hardware.Traffic;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.hardware.SoftwareModuleManager;
import org.canopy.managers.hardware.TrafficManager;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Link;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Source;
import org.canopy.web.presenter.Use;
import org.canopy.web.record.Details;

/** The messages and signals of a software module. The question is in the address. */
@Named
@ViewScoped
public class TrafficPage implements Serializable {
    private static final RecordType<Traffic> TRAFFIC = RecordType.of(Traffic.class);

    private Link module;
    private Values asked = TRAFFIC.initialValues();
    private Details answer;

    @Inject
    Work work;

    @Inject
    SoftwareModuleManager modules;

    @Inject
    TrafficManager traffic;

    @Inject
    Presenters presenters;

    public record Option(Phrase title, Address address, boolean chosen) {}

    @PostConstruct
    void open() {
        SoftwareModuleDto found =
                modules.get(work.context(), work.address().number("module").orElse(0L));
        Place place = modules.placeOf(found);
        module = new Link(
                modules.type().captionOf(found, work.context().languages()),
                Address.ofRecord(modules.type(), found.id(), place));
        for (Field field : TRAFFIC.fields()) {
            field.choices().stream()
                    .filter(choice ->
                            Notation.code(choice).equals(work.address().text(field.name())))
                    .forEach(choice -> asked = asked.with(field.name(), choice));
        }
        Traffic question = TRAFFIC.build(asked);
        answer = new Details(
                presenters,
                List.of(
                        tab(SignalDto.class, place, traffic.signalsOf(work.context(), found.id(), question)),
                        tab(MessageDto.class, place, traffic.messagesOf(work.context(), found.id(), question))),
                Use.DETAIL);
    }

    public Link module() {
        return module;
    }

    public Details answer() {
        return answer;
    }

    /** Which codes count does not matter if only the node does. */
    public List<Field> questions() {
        return TRAFFIC.fields().stream()
                .filter(field -> !field.name().equals("codes") || asked.get("by") != Traffic.By.NODE)
                .toList();
    }

    public List<Option> optionsOf(Field field) {
        return field.choices().stream()
                .map(choice -> new Option(
                        Notation.title(choice),
                        Details.withoutList(presenters.address()).with(field.name(), Notation.code(choice)),
                        choice.equals(asked.get(field.name()))))
                .toList();
    }

    private static Details.Tab tab(Class<? extends Dto> table, Place place, Filter filter) {
        RecordType<? extends Dto> type = RecordType.of(table);
        return new Details.Tab(new Source.Stored(type, place, Values.NONE, filter));
    }
}
