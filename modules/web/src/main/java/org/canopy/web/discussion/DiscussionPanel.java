package org.canopy.web.discussion;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.canopy.can.text.Phrase;
import org.canopy.dto.discussion.CommentDto;
import org.canopy.dto.discussion.NewComment;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.dto.requests.ChangeRequestDto;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.discussion.CommentManager;
import org.canopy.web.cell.Cell;
import org.canopy.web.draft.Draft;
import org.canopy.web.draft.DraftMark;
import org.canopy.web.draft.Drafting;
import org.canopy.web.form.FieldSet;
import org.canopy.web.form.Forms;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Work;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;

/** The discussion of the record or change request that the page is about. */
@Named("discussion")
@ViewScoped
public class DiscussionPanel implements Drafting, Serializable {

    /** The parameter that names the single change which a new comment is about. */
    public static final String ABOUT = "about";

    private static final int SHOWN = 300;
    private static final RecordType<NewComment> NEW = RecordType.of(NewComment.class);

    /** A step of a request, or a comment with its replies. */
    public record CommentThread(List<CommentDto> comments, boolean resolvable) implements Serializable {

        public CommentDto first() {
            return comments.get(0);
        }

        public boolean isStep() {
            return first().kind() != CommentDto.Kind.COMMENT;
        }

        public Phrase deed() {
            return Phrase.of("step." + Notation.code(first().kind()), first().authorName(), first().text());
        }

        /** That of a step which names a reviewer is in its sentence. */
        public String remark() {
            return first().kind() == CommentDto.Kind.ASKED ? "" : first().text();
        }
    }

    private String table;
    private long id;
    private FieldSet fields;
    private List<CommentThread> threads = List.of();
    private long earlier;
    private String about = "";
    private @Nullable CommentDto answered;

    @Inject
    Work work;

    @Inject
    Forms forms;

    @Inject
    CommentManager comments;

    @PostConstruct
    void open() {
        table = requireNonNullElse(work.route().table(), ChangeRequestDto.TYPE.name());
        id = requireNonNull(work.route().id());
        about = work.address().text(ABOUT);
        read();
    }

    public List<CommentThread> threads() {
        return threads;
    }

    /** How many entries are too far back to be shown. */
    public long earlier() {
        return earlier;
    }

    public FieldSet fields() {
        return fields;
    }

    public Cell timeOf(CommentDto comment) {
        return new Cell.Time(comment.at());
    }

    /** What the next comment is for; null if for the whole. */
    public @Nullable Phrase aim() {
        return answered != null
                ? Phrase.of("discussion.replying", answered.authorName())
                : about.isEmpty() ? null : Phrase.of("discussion.about", about);
    }

    public void commentOn() {
        aimAt(null, requireNonNullElse(Faces.getRequestParameter(ABOUT), ""));
    }

    public void reply(CommentThread thread) {
        aimAt(thread.first(), "");
    }

    public void aimAtWhole() {
        aimAt(null, "");
    }

    public void send() {
        Values topic = Values.of("table", table)
                .with("recordId", id)
                .with("about", about)
                .with("replyToId", answered == null ? null : answered.id());
        fields.submit(values -> comments.add(work.context(), values.with(topic)))
                .ifPresent(sent -> {
                    draftMark().saved();
                    answered = null;
                    about = "";
                    read();
                });
    }

    public void resolve(CommentThread thread) {
        comments.resolve(work.context(), thread.first().id(), thread.first().resolvedBy() == null);
        readThreads();
    }

    /** What has been typed, for a step that takes it along. It begins with the change that it is about. */
    public String text() {
        String typed = String.valueOf(requireNonNullElse(fields.readable().get("text"), ""));
        return about.isEmpty() || typed.isBlank() ? typed : about + ": " + typed;
    }

    @Override
    public DraftMark draftMark() {
        return new DraftMark(
                        Address.of("/" + table + "/" + id), NEW.field("text").title())
                .with(ABOUT, about)
                .with("reply", answered == null ? null : answered.id());
    }

    @Override
    public void resume(Draft draft) {
        about = draft.base().text(ABOUT);
        answered = threads.stream()
                .map(CommentThread::first)
                .filter(first -> draft.base().number("reply").equals(Optional.of(first.id())))
                .findFirst()
                .orElse(null);
        fields.retype(draft);
    }

    private void aimAt(@Nullable CommentDto comment, String change) {
        answered = comment;
        about = change;
        Browser.call("enterComment", "discussion");
    }

    private void read() {
        fields = forms.fieldSet(NEW, List.of(NEW.field("text")), Values.NONE);
        readThreads();
    }

    private void readThreads() {
        Filter own = Filter.equal("table", table).and(Filter.equal("recordId", id));
        Page<CommentDto> latest = comments.page(
                work.context(),
                Query.of(own, new Sort("at", true), new Sort("id", true)).page(0, SHOWN));
        earlier = latest.total() - latest.items().size();
        threads = latest.items().stream()
                .sorted(Comparator.comparing(CommentDto::at).thenComparing(CommentDto::id))
                .collect(groupingBy(
                        comment -> requireNonNullElse(comment.replyToId(), comment.id()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(thread -> new CommentThread(thread, comments.mayResolve(work.actor(), thread.get(0))))
                .toList();
    }
}
