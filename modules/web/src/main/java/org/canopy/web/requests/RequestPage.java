package org.canopy.web.requests;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.MergeConflictException;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.error.StateException;
import org.canopy.dto.requests.ChangeRequestDto;
import org.canopy.dto.requests.ParticipantDto;
import org.canopy.dto.requests.RequestImpact;
import org.canopy.dto.requests.RequestStep;
import org.canopy.dto.requests.Review;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.notices.NotificationManager;
import org.canopy.managers.requests.ChangeRequestManager;
import org.canopy.managers.requests.ProposalManager;
import org.canopy.managers.requests.ReviewManager;
import org.canopy.web.cell.Cell;
import org.canopy.web.discussion.DiscussionPanel;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Link;
import org.canopy.web.frame.Notices;
import org.canopy.web.frame.Refusals;
import org.canopy.web.frame.Work;
import org.canopy.web.history.ComparedLines;
import org.canopy.web.presenter.ChangeLine;
import org.canopy.web.presenter.DataPresenter;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Use;

/** One change request: where it stands, what it does, and its next steps. */
@Named
@ViewScoped
public class RequestPage implements Serializable {

    private static final int FINDINGS_SHOWN = 10;

    private ChangeRequestDto request;
    private Review review;
    private RequestImpact impact;
    private int newFindings;
    private int mendedFindings;
    private DataPresenter list;
    private List<Phrase> refusal = List.of();
    private String reviewer = "";
    private String title = "";
    private String description = "";

    @Inject
    Work work;

    @Inject
    ChangeRequestManager requests;

    @Inject
    ReviewManager reviews;

    @Inject
    ProposalManager proposals;

    @Inject
    Managers managers;

    @Inject
    Presenters presenters;

    @Inject
    DiscussionPanel discussion;

    @Inject
    CatchUp catchUp;

    @Inject
    NotificationManager inbox;

    @Inject
    Notices notices;

    /** The request is read first. So if an edit comes in between, a step is refused, and nothing unseen is approved. */
    @PostConstruct
    void open() {
        WorkContext context = work.context();
        request = requests.get(context, requireNonNull(work.route().id()));
        review = reviews.of(context, request.id());
        inbox.markReadAbout(context, ChangeRequestDto.TYPE.name(), request.id());
        title = request.title();
        description = request.description();
        RequestImpact whole = proposals.impact(context, request.id());
        newFindings = whole.newFindings().size();
        mendedFindings = whole.mendedFindings().size();
        impact = whole.withFirstFindings(FINDINGS_SHOWN);
        String comment = Phrase.of("discussion.send").in(context.locale());
        List<ChangeLine> lines = new ComparedLines(managers, context)
                .of(proposals.diff(context, request.id())).stream()
                        .map(line -> line.commentedAt(
                                context.locale(), name -> new Link(comment, page().with(DiscussionPanel.ABOUT, name))))
                        .toList();
        list = presenters.create(Presenters.MAIN, ChangeLine.sourceOf(lines), Use.PAGE);
    }

    public ChangeRequestDto request() {
        return request;
    }

    public Review review() {
        return review;
    }

    public RequestImpact impact() {
        return impact;
    }

    public int newFindings() {
        return newFindings;
    }

    public int mendedFindings() {
        return mendedFindings;
    }

    public DataPresenter list() {
        return list;
    }

    public List<Phrase> refusal() {
        return refusal;
    }

    public Phrase titleOf(Enum<?> choice) {
        return Notation.title(choice);
    }

    public Cell started() {
        return new Cell.Time(request.createdAt());
    }

    public Address inDraft(String path) {
        return Address.of(path, request.draft());
    }

    public String editors() {
        return review.participants().stream()
                .filter(ParticipantDto::editor)
                .map(ParticipantDto::name)
                .collect(joining(", "));
    }

    public List<ParticipantDto> reviewers() {
        return review.participants().stream()
                .filter(person -> !person.editor() && (person.asked() || person.vote() != null))
                .toList();
    }

    /** Those in sight, the next one first. */
    public List<RequestStep> steps() {
        boolean approved = review.participants().stream()
                .anyMatch(person -> Objects.equals(work.actor().userId(), person.userId())
                        && person.vote() == ParticipantDto.Vote.APPROVED);
        return review.steps().stream()
                .filter(step -> step != RequestStep.CLOSE
                        && !(step == RequestStep.APPROVE
                                && (approved || review.steps().contains(RequestStep.APPLY))))
                .filter(step -> !(step == RequestStep.SUBMIT && impact.changes() == 0)
                        && !(step == RequestStep.APPLY
                                && impact.behind()
                                && !catchUp.lines().isEmpty()))
                .sorted(Comparator.comparing(step -> step == RequestStep.REQUEST_CHANGES))
                .toList();
    }

    public boolean mayClose() {
        return review.steps().contains(RequestStep.CLOSE);
    }

    public String percent(double share) {
        return String.format(work.context().locale(), "%.1f\u00a0%%", 100 * share);
    }

    /** The logins and names to suggest. */
    public Map<String, String> candidates() {
        Map<String, String> all = new TreeMap<>(reviews.candidates(work.context(), request.id()));
        review.participants().stream()
                .filter(person -> person.editor() || person.asked())
                .forEach(person -> all.remove(person.login()));
        return all;
    }

    /** What is typed into the discussion goes along as its comment. */
    public void take(RequestStep step) {
        attempt(() -> {
            reviews.take(
                    work.context(),
                    request.id(),
                    step,
                    Values.of("comment", discussion.text()).with("edits", request.edits()));
            discussion.draftMark().saved();
        });
    }

    public void ask() {
        attempt(() -> reviews.ask(work.context(), request.id(), reviewer.strip().replaceFirst("^@", "")));
    }

    public void describe() {
        attempt(() -> reviews.describe(
                work.context(),
                request.id(),
                OptionalInt.of(request.version()),
                Values.of("title", title.strip())
                        .with("description", description.strip().replace("\r\n", "\n"))));
    }

    public String getReviewer() {
        return reviewer;
    }

    public void setReviewer(String reviewer) {
        this.reviewer = reviewer;
    }

    public String getTitle() {
        return title;
    }

    public void setTitle(String title) {
        this.title = title;
    }

    public String getDescription() {
        return description;
    }

    public void setDescription(String description) {
        this.description = description;
    }

    private void attempt(Runnable action) {
        try {
            action.run();
            Browser.goTo(page());
        } catch (StateException | MergeConflictException e) {
            // The page is out of date, and has to show why.
            notices.warn(e.summary());
            Browser.goTo(page());
        } catch (RefusalException e) {
            refusal = Refusals.explain(ChangeRequestDto.TYPE, e);
        }
    }

    private Address page() {
        return Address.of("/change-requests/" + request.id());
    }
}
