package org.canopy.web.vehicles;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.exchange.Download;
import org.canopy.dto.exchange.ExportPreview;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.vehicles.VehicleExport;
import org.canopy.managers.exchange.VehicleExportManager;
import org.canopy.managers.releases.VehicleReleaseManager;
import org.canopy.web.exchange.FileChoices;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;

/** Shows what there is to know about a vehicle's zip before it is downloaded. */
@Named
@ViewScoped
public class VehicleExportPage extends AtVehicle {
    private VehicleExport.Choices choices;
    private String variant = "";
    private String ecu = "";
    private String language = "";
    private boolean conforming;
    private @Nullable ExportPreview preview;
    private List<Phrase> refusal = List.of();

    @Inject
    VehicleExportManager exports;

    @Inject
    VehicleReleaseManager releases;

    @PostConstruct
    void open() {
        choices = exports.choices(work.context(), vehicleId(), releaseId());
        variant = work.address().text("only");
        ecu = work.address().text("ecu");
        describe();
    }

    public Phrase title() {
        Long id = releaseId();
        return id == null
                ? Phrase.of("export.title")
                : Phrase.of(
                        "vehicleExport.ofRelease",
                        releases.get(work.everywhere(), id).name());
    }

    public void describe() {
        try {
            preview = exports.preview(work.context(), vehicleId(), wanted());
            refusal = List.of();
        } catch (InvalidException e) {
            preview = null;
            refusal = e.problems().stream().map(Problem::message).toList();
        }
    }

    public void download() throws IOException {
        Download file = exports.export(work.context(), vehicleId(), wanted());
        Faces.sendFile(file.name(), true, file.content()::writeTo);
    }

    public VehicleExport.Choices choices() {
        return choices;
    }

    /** Null if it is refused. */
    public @Nullable ExportPreview preview() {
        return preview;
    }

    public @Nullable Phrase summary() {
        return preview == null
                ? null
                : Phrase.of("vehicleExport.summary", preview.name(), Math.max(1, preview.bytes() / 1000));
    }

    public List<Phrase> refusal() {
        return refusal;
    }

    private @Nullable Long releaseId() {
        return work.address().number("release").orElse(null);
    }

    private VehicleExport wanted() {
        return new VehicleExport(
                releaseId(),
                Notation.wholeNumber(variant).orElse(null),
                FileChoices.orNull(ecu),
                FileChoices.orNull(language),
                conforming);
    }

    public String getVariant() {
        return variant;
    }

    public void setVariant(@Nullable String variant) {
        this.variant = requireNonNullElse(variant, "");
    }

    public String getEcu() {
        return ecu;
    }

    public void setEcu(@Nullable String ecu) {
        this.ecu = requireNonNullElse(ecu, "");
    }

    public String getLanguage() {
        return language;
    }

    public void setLanguage(@Nullable String language) {
        this.language = requireNonNullElse(language, "");
    }

    public boolean isConforming() {
        return conforming;
    }

    public void setConforming(boolean conforming) {
        this.conforming = conforming;
    }
}
