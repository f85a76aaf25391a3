package org.canopy.web.analysis;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.canopy.can.check.Rule;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.analysis.FindingDto;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.network.AcceptedFindingDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.analysis.AcceptedFindingManager;
import org.canopy.managers.analysis.FindingManager;
import org.canopy.managers.generic.Managers;
import org.canopy.web.cell.Cells;
import org.canopy.web.form.FieldSet;
import org.canopy.web.form.Forms;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Notices;
import org.canopy.web.frame.VariantChoice;
import org.canopy.web.frame.Work;
import org.canopy.web.layout.LayoutLinks;
import org.canopy.web.record.RecordPage;
import org.jspecify.annotations.Nullable;

/** One finding: what it means, where it is, and why it may stay. */
@Named
@ViewScoped
public class FindingPage implements Serializable {
    private FindingDto finding;
    private List<RecordPage.Fact> facts = List.of();
    private FieldSet fields;

    @Inject
    Work work;

    @Inject
    FindingManager findings;

    @Inject
    AcceptedFindingManager acceptances;

    @Inject
    Managers managers;

    @Inject
    Forms forms;

    @Inject
    Notices notices;

    @Inject
    VariantChoice variants;

    @PostConstruct
    void open() {
        Filter named = Filter.equal("rule", work.address().text("rule"))
                .and(Filter.equal("place", work.address().text("place")));
        finding = findings.page(work.context(), work.requireBus().id(), variants.id(), Query.of(named)).items().stream()
                .findFirst()
                .orElseThrow(() -> new NotFoundException(Phrase.of("findings.gone")));
        RecordType<FindingDto> type = RecordType.of(FindingDto.class);
        List<FieldValue> values = Stream.of(
                        "severity",
                        "rule",
                        "messageId",
                        "signalIds",
                        "softwareModuleId",
                        "vehicleId",
                        "routeId",
                        "acceptedFindingId",
                        "acceptance")
                .map(type::field)
                .map(field -> new FieldValue(field, field.valueIn(finding)))
                .toList();
        Cells cells = new Cells(
                managers.wording(work.context(), values.stream()),
                work.context().locale(),
                work.place());
        facts = values.stream()
                .map(value -> new RecordPage.Fact(value.field().title(), cells.of(value.field(), value.value()), false))
                .filter(fact -> !fact.value().text().isEmpty())
                .toList();
        fields = forms.fieldSet(acceptances.type(), List.of(acceptances.type().field("reason")), Values.NONE);
    }

    public FindingDto finding() {
        return finding;
    }

    public boolean isEmptySlot() {
        return finding.rule().equals(Rule.SLOT_WITHOUT_MESSAGE.code()) && !finding.accepted();
    }

    /** Null unless bringing targets into line would mend it. */
    public @Nullable Address alignment() {
        return finding.rule().equals(Rule.ROUTE_MISMATCH.code())
                ? Address.of("/align", work.place()).with("vehicle", finding.vehicleId())
                : null;
    }

    public List<RecordPage.Fact> facts() {
        return facts;
    }

    /** The message's grid, with the first signal concerned in view. */
    public @Nullable Address layout() {
        Long messageId = finding.messageId();
        return messageId == null
                ? null
                : LayoutLinks.to(
                        messageId, finding.signalIds().stream().findFirst().orElse(null), work.place());
    }

    public FieldSet fields() {
        return fields;
    }

    public void accept() {
        submit(
                (context, values) -> acceptances.create(
                        context, values.with("rule", finding.rule()).with("place", finding.place())),
                "findings.accepted");
    }

    public void withdraw() {
        submit(
                (context, values) -> {
                    // That of a route may have been given on another bus.
                    WorkContext anyBus = context.at(Place.COMPANY);
                    AcceptedFindingDto acceptance =
                            acceptances.get(anyBus, requireNonNull(finding.acceptedFindingId()));
                    acceptances.delete(anyBus, acceptance.id(), acceptance.version());
                },
                "findings.withdrawn");
    }

    private void submit(BiConsumer<WorkContext, Values> write, String doneKey) {
        fields.submit(values -> {
                    write.accept(
                            work.context().because(values.get("reason") instanceof String reason ? reason : ""),
                            values);
                    return Address.of("/findings", work.place());
                })
                .ifPresent(list -> {
                    notices.done(Phrase.of(doneKey));
                    Browser.goTo(list);
                });
    }
}
