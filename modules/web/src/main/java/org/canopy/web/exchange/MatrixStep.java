package org.canopy.web.exchange;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.Dependent;
import jakarta.faces.model.SelectItem;
import jakarta.faces.model.SelectItemGroup;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.Problem;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.exchange.MatrixOptions;
import org.canopy.dto.exchange.MatrixProfileDto;
import org.canopy.dto.exchange.MatrixView;
import org.canopy.dto.exchange.Upload;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.exchange.MatrixManager;
import org.canopy.web.frame.Notices;
import org.canopy.web.frame.Refusals;
import org.canopy.web.frame.Words;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.DataPresenter;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Source;
import org.canopy.web.presenter.Use;
import org.jspecify.annotations.Nullable;

/** The step of an import in which a user checks what the columns of a matrix mean, and sees the signals that result. */
@Dependent
public class MatrixStep implements Serializable {
    private static final int MOST_LINES = 12;

    private @Nullable StagedFile file;
    private @Nullable String encoding;
    private @Nullable Reading shown;
    private List<Phrase> refusal = List.of();
    private String profileName = "";

    /** One reading of the sheet, and the inputs that change it. */
    public record Reading(MatrixView view, MappingForm mapping, Answers answers, DataPresenter signals)
            implements Serializable {}

    @Inject
    Work work;

    @Inject
    Words words;

    @Inject
    MatrixManager matrices;

    @Inject
    Presenters presenters;

    @Inject
    Notices notices;

    /** @throws RefusalException if the file is no spreadsheet */
    void open(Upload upload, @Nullable String encoding, MatrixOptions options) throws IOException {
        close();
        this.encoding = encoding;
        MatrixView view = matrices.view(
                work.context(), upload, encoding, options, options.columns().isEmpty());
        file = StagedFile.of(upload.name(), new ByteArrayInputStream(upload.content()));
        show(view);
        profileName = requireNonNullElse(view.options().profile(), "");
    }

    @PreDestroy
    void close() {
        Optional.ofNullable(file).ifPresent(StagedFile::discard);
        file = null;
        shown = null;
        refusal = List.of();
    }

    boolean isOpen() {
        return shown != null;
    }

    /** As the inputs stand. Columns are named only once the user has changed one, since a guess then no longer needs a warning. */
    MatrixOptions options() {
        if (shown == null) {
            return MatrixOptions.NONE;
        }
        MatrixOptions read = shown.view().options();
        List<String> columns = shown.mapping().chosen().columns();
        return shown.answers()
                .addedTo(
                        columns.equals(shown.view().mapping().columns())
                                ? read
                                : new MatrixOptions(read.sheet(), read.profile(), columns, null, null));
    }

    /** Reads the sheet again, and says whether it can be imported so. */
    public boolean remap() {
        read(options(), false);
        return refusal.isEmpty() && shown().view().faults().isEmpty();
    }

    public void showSheet(String name) {
        read(MatrixOptions.NONE.onSheet(name), true);
        profileName = getProfile();
    }

    public void saveProfile() {
        if (!remap()) {
            return;
        }
        try {
            String name = profileName.strip();
            matrices.saveProfile(work.context(), upload(), encoding, options(), name, name.equals(getProfile()));
            read(MatrixOptions.NONE.onSheet(shown().view().options().sheet()).byProfile(name), false);
            notices.done(Phrase.of("mapping.saved", name));
        } catch (RefusalException e) {
            refusal = Refusals.explain(RecordType.of(MatrixProfileDto.class), e);
        }
    }

    public Reading shown() {
        return requireNonNull(shown);
    }

    public String fileName() {
        return requireNonNull(file).name();
    }

    public List<Phrase> refusal() {
        return refusal;
    }

    public Phrase result() {
        MatrixView view = shown().view();
        int listed = view.signals().size();
        return listed < view.signalCount()
                ? Phrase.of("mapping.resultFirst", view.messageCount(), view.signalCount(), listed)
                : Phrase.of("mapping.result", view.messageCount(), view.signalCount());
    }

    public List<Phrase> faults() {
        return linesOf(shown().view().faults());
    }

    public List<Phrase> warnings() {
        return linesOf(shown().view().warnings());
    }

    /** What a column can hold. */
    public List<SelectItem> meanings() {
        return Stream.of(true, false)
                .<SelectItem>map(ofMessage -> new SelectItemGroup(
                        words.of(ofMessage ? "record.messages" : "record.signals"),
                        null,
                        false,
                        MatrixManager.meanings(ofMessage).entrySet().stream()
                                .map(meaning -> new SelectItem(meaning.getKey(), words.say(meaning.getValue())))
                                .toArray(SelectItem[]::new)))
                .toList();
    }

    public String getProfile() {
        return requireNonNullElse(shown().view().options().profile(), "");
    }

    /** Reads the sheet by that one at once; by the suggestions for none. */
    public void setProfile(@Nullable String name) {
        if (!getProfile().equals(requireNonNullElse(name, ""))) {
            read(
                    MatrixOptions.NONE.onSheet(shown().view().options().sheet()).byProfile(FileChoices.orNull(name)),
                    false);
            profileName = getProfile();
        }
    }

    public String getProfileName() {
        return profileName;
    }

    public void setProfileName(@Nullable String profileName) {
        this.profileName = requireNonNullElse(profileName, "");
    }

    static List<Phrase> linesOf(List<Problem> problems) {
        return Stream.concat(
                        problems.stream()
                                .limit(MOST_LINES)
                                .map(problem -> Refusals.explain(RecordType.of(BusDto.class), problem)),
                        Stream.of(problems.size() - MOST_LINES)
                                .filter(more -> more > 0)
                                .map(more -> Phrase.of("mapping.more", more)))
                .toList();
    }

    private void read(MatrixOptions options, boolean findProfile) {
        try {
            refusal = List.of();
            show(matrices.view(work.context(), upload(), encoding, options, findProfile));
        } catch (RefusalException e) {
            refusal = Refusals.explain(RecordType.of(BusDto.class), e);
        }
    }

    private void show(MatrixView view) {
        shown = new Reading(
                view,
                new MappingForm(view.mapping()),
                new Answers(view.questions(), view.options()),
                presenters.create("resulting", Source.Computed.of(MatrixView.Line.class, view.signals()), Use.PREVIEW));
    }

    private Upload upload() {
        return requireNonNull(file).read();
    }
}
