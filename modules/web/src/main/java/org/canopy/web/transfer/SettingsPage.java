package org.canopy.web.transfer;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Right;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.exchange.Download;
import org.canopy.dto.history.Moment;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.dto.transfer.SettingsRequest;
import org.canopy.managers.hardware.SoftwarePinManager;
import org.canopy.managers.history.SnapshotManager;
import org.canopy.managers.transfer.SettingsExportManager;
import org.canopy.web.exchange.FileChoices;
import org.canopy.web.form.FieldSet;
import org.canopy.web.form.Forms;
import org.canopy.web.frame.Moments;
import org.canopy.web.frame.VariantChoice;
import org.canopy.web.frame.Work;
import org.omnifaces.util.Faces;

/** Exports the controller settings of some modules, or of the whole bus. */
@Named
@ViewScoped
public class SettingsPage implements Serializable {
    private static final RecordType<SettingsRequest> REQUEST = RecordType.of(SettingsRequest.class);

    private FieldSet fields;
    private List<LanguageDto> spoken = List.of();
    private List<String> languages = List.of();

    @Inject
    Work work;

    @Inject
    Forms forms;

    @Inject
    SoftwarePinManager pins;

    @Inject
    FileChoices choices;

    @Inject
    SnapshotManager snapshots;

    @Inject
    SettingsExportManager exports;

    @Inject
    VariantChoice variants;

    @PostConstruct
    void open() {
        work.require(Right.ADMINISTER_BUS, work.requireBus().place());
        fields = forms.fieldSet(
                REQUEST,
                ofNow()
                        ? List.of(REQUEST.field("moduleIds"), REQUEST.field("format"))
                        : List.of(REQUEST.field("format")),
                Values.of("moduleIds", work.address().number("module").stream().toList()));
        // Of an earlier state those of its time, so that a release gives the files that it always did.
        spoken = ofNow()
                ? choices.languages()
                : snapshots
                        .of(work.context(), work.requireBus().id(), Moments.in(work.address()))
                        .all(RecordType.of(LanguageDto.class))
                        .stream()
                        .sorted(Comparator.comparing((LanguageDto language) -> !language.companyDefault())
                                .thenComparing(LanguageDto::name))
                        .toList();
        languages = spoken.stream().map(LanguageDto::tag).toList();
    }

    /** Of an earlier state all modules are exported, since today's may be others. */
    public boolean ofNow() {
        return Moments.in(work.address()).equals(Moment.NOW);
    }

    public Phrase state() {
        return snapshots.titleOf(work.context(), work.requireBus().id(), Moments.in(work.address()));
    }

    public FieldSet fields() {
        return fields;
    }

    public List<LanguageDto> spoken() {
        return spoken;
    }

    /** A download cannot say anything, so the page says it beforehand. */
    public long unlabelledPins() {
        return ofNow() ? pins.count(work.context(), Filter.equal("pinLabelId", null)) : 0;
    }

    public void download() throws IOException {
        Optional<Download> file = fields.submit(values -> exports.export(
                work.context(),
                REQUEST.build(REQUEST.initialValues()
                        .with(values)
                        .with("busId", work.requireBus().id())
                        .with("languages", languages)),
                Moments.in(work.address()),
                variants.id()));
        if (file.isPresent()) {
            Faces.sendFile(file.get().name(), true, file.get().content()::writeTo);
        }
    }

    public List<String> getLanguages() {
        return languages;
    }

    public void setLanguages(List<String> languages) {
        this.languages = languages;
    }
}
