package org.canopy.web.exchange;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.exchange.Download;
import org.canopy.dto.exchange.ExportOptions;
import org.canopy.dto.exchange.ExportPreview;
import org.canopy.dto.exchange.FileFormat;
import org.canopy.dto.exchange.MatrixProfileDto;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.exchange.ExportManager;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.history.SnapshotManager;
import org.canopy.web.frame.Moments;
import org.canopy.web.frame.VariantChoice;
import org.canopy.web.frame.Work;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;

/** Shows what there is to know about an export before it is downloaded, since a download cannot say anything. */
@Named
@ViewScoped
public class ExportPage implements Serializable {
    private FileFormat format = FileFormat.DBC;
    private String node = "";
    private boolean conforming;
    private String profile = "";
    private List<String> profiles = List.of();
    private String encoding = "";
    private String language = "";
    private String ownEncoding = "";
    private List<LanguageDto> languages = List.of();
    private List<NodeDto> nodes = List.of();
    private Phrase summary = Phrase.of("value.empty");
    private List<Phrase> notices = List.of();

    @Inject
    Work work;

    @Inject
    ExportManager exports;

    @Inject
    SnapshotManager snapshots;

    @Inject
    Managers managers;

    @Inject
    VariantChoice variants;

    @PostConstruct
    void open() {
        node = work.address().text("node");
        format = work.address().text("format").equals(FileFormat.HTML.extension()) ? FileFormat.HTML : FileFormat.DBC;
        Snapshot bus = snapshots.of(work.context(), work.requireBus().id(), Moments.in(work.address()));
        nodes = bus.all(NodeDto.class, variants.filterOn(RecordType.of(NodeDto.class)));
        // Those of its own time, so that a release gives the file that it always did.
        languages = bus.all(RecordType.of(LanguageDto.class));
        language = bus.languages(null).preferred();
        ownEncoding = bus.bus().encodingOpen() ? "" : bus.bus().encoding();
        profiles = managers
                .of(MatrixProfileDto.class)
                .page(work.context(), Query.of(Filter.everything(), Sort.by("name")))
                .items()
                .stream()
                .map(MatrixProfileDto::name)
                .toList();
        describe();
    }

    public void describe() {
        ExportPreview file = exports.preview(work.context(), work.requireBus().id(), options());
        summary = Phrase.of("export.summary", file.name(), Math.max(1, file.bytes() / 1000), file.encoding());
        notices = file.notices();
    }

    public Phrase state() {
        return snapshots.titleOf(work.context(), work.requireBus().id(), Moments.in(work.address()));
    }

    public Phrase summary() {
        return summary;
    }

    public List<Phrase> notices() {
        return notices;
    }

    public void download() throws IOException {
        Download file = exports.export(work.context(), work.requireBus().id(), options());
        Faces.sendFile(file.name(), true, file.content()::writeTo);
    }

    private ExportOptions options() {
        return new ExportOptions(
                format,
                Notation.wholeNumber(node).orElse(null),
                conforming,
                FileChoices.orNull(encoding),
                FileChoices.orNull(language),
                Moments.in(work.address()),
                format.isMatrix() ? FileChoices.orNull(profile) : null,
                variants.id());
    }

    public boolean isConforming() {
        return conforming;
    }

    public void setConforming(boolean conforming) {
        this.conforming = conforming;
    }

    public String getEncoding() {
        return encoding;
    }

    public void setEncoding(String encoding) {
        this.encoding = encoding;
    }

    public String getLanguage() {
        return language;
    }

    public void setLanguage(String language) {
        this.language = language;
    }

    public FileFormat getFormat() {
        return format;
    }

    public void setFormat(FileFormat format) {
        this.format = format;
    }

    public List<NodeDto> nodes() {
        return nodes;
    }

    public List<LanguageDto> languages() {
        return languages;
    }

    /** The names of the site's. */
    public List<String> profiles() {
        return profiles;
    }

    /** Empty for Canopy's own layout. */
    public String getProfile() {
        return profile;
    }

    public void setProfile(@Nullable String profile) {
        this.profile = requireNonNullElse(profile, "");
    }

    /** That of the bus; empty while it is open. */
    public String ownEncoding() {
        return ownEncoding;
    }

    /** Its id; empty for the whole bus. */
    public String getNode() {
        return node;
    }

    public void setNode(@Nullable String node) {
        this.node = requireNonNullElse(node, "");
    }
}
