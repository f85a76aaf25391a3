package org.canopy.web.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import jakarta.annotation.PreDestroy;
import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.servlet.http.Part;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.canopy.can.network.Limits;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.error.ReviewRequiredException;
import org.canopy.dto.error.TooLargeException;
import org.canopy.dto.exchange.ImportStage;
import org.canopy.dto.exchange.Upload;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.web.frame.Offers;
import org.canopy.web.frame.Refusals;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;

/**
 * A page that takes files, and works on them while it shows a progress bar.
 *
 * @param <T> what the work gives
 */
public abstract class FilePage<T> implements Serializable {
    private final List<StagedFile> files = new ArrayList<>();
    private transient @Nullable Job<T, Integer> job;
    private Phrase stage = Phrase.of("value.empty");
    private List<Phrase> refusal = List.of();

    @Resource
    private ManagedExecutorService executor;

    /** The page calls this again and again while work runs. */
    public void follow() {
        try {
            Optional<T> result = job == null ? Optional.empty() : job.await();
            if (result.isPresent()) {
                job = null;
                finish(result.get());
            }
        } catch (RefusalException e) {
            job = null;
            refuse(e);
            if (e instanceof ReviewRequiredException refused) {
                Offers.make(refused);
            }
        }
    }

    @PreDestroy
    public void startOver() {
        files.forEach(StagedFile::discard);
        files.clear();
        refusal = List.of();
    }

    public boolean working() {
        return job != null;
    }

    public String fileName() {
        return files.stream().map(StagedFile::name).collect(joining(", "));
    }

    public Phrase stage() {
        return stage;
    }

    /** In percent. */
    public int progress() {
        return job == null ? 0 : job.progress();
    }

    public List<Phrase> refusal() {
        return refusal;
    }

    public int sizeLimit() {
        return Limits.FILE_BYTES;
    }

    public Phrase tooLarge() {
        return new TooLargeException().summary();
    }

    protected abstract void finish(T result);

    protected void refuse(RefusalException e) {
        say(Refusals.explain(RecordType.of(BusDto.class), e));
    }

    protected void say(List<Phrase> lines) {
        refusal = lines;
    }

    /**
     * Starts over with the files of this request, and says whether there are any.
     *
     * @param pasted stands in for a file, unless it is blank
     */
    protected boolean receive(String pasted) throws IOException {
        startOver();
        // Straight from the request, because Faces would take an empty file for none.
        List<Part> uploads = Faces.getRequestParts().stream()
                .filter(part ->
                        !requireNonNullElse(part.getSubmittedFileName(), "").isEmpty())
                .toList();
        if (uploads.stream().mapToLong(Part::getSize).sum() > Limits.FILE_BYTES) {
            say(List.of(tooLarge()));
            return false;
        }
        for (Part upload : uploads) {
            files.add(StagedFile.of(upload));
        }
        if (files.isEmpty() && !pasted.isBlank()) {
            files.add(StagedFile.of(
                    Phrase.of("import.pasted").in(Faces.getLocale()),
                    new ByteArrayInputStream(pasted.getBytes(UTF_8))));
        }
        say(files.isEmpty() ? List.of(Phrase.of("import.noFile")) : List.of());
        return !files.isEmpty();
    }

    protected List<Upload> uploads() {
        return files.stream().map(StagedFile::read).toList();
    }

    /** The task runs outside the request, so it must bring along all that it needs of that. */
    protected void start(Phrase stage, BiFunction<List<Upload>, Consumer<Integer>, T> task) {
        List<StagedFile> chosen = staged();
        stream(
                stage,
                progress -> task.apply(chosen.stream().map(StagedFile::read).toList(), progress));
    }

    protected List<StagedFile> staged() {
        return List.copyOf(files);
    }

    /** For a task that reads the files bit by bit itself. */
    protected void stream(Phrase stage, Function<Consumer<Integer>, T> task) {
        this.stage = stage;
        // Someone who has clicked on Import need not stay to watch.
        job = new Job<>(executor, !stage.equals(Notation.title(ImportStage.SAVING)), 0, task);
    }
}
