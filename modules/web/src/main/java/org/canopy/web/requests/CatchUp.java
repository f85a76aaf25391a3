package org.canopy.web.requests;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.canopy.can.diff.Side;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.MergeConflictException;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.error.StateException;
import org.canopy.dto.requests.ChangeRequestDto;
import org.canopy.managers.requests.ProposalManager;
import org.canopy.managers.requests.ReviewManager;
import org.canopy.web.exchange.ConflictLine;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Notices;
import org.canopy.web.frame.Refusals;
import org.canopy.web.frame.Work;

/** Brings the page's change request up to date with its bus, and has its conflicts decided. */
@Named
@ViewScoped
public class CatchUp implements Serializable {

    private long id;
    private List<ConflictLine> lines = List.of();
    private List<Phrase> refusal = List.of();

    @Inject
    Work work;

    @Inject
    ProposalManager proposals;

    @Inject
    ReviewManager reviews;

    @Inject
    Notices notices;

    @PostConstruct
    void open() {
        id = requireNonNull(work.route().id());
        read();
    }

    public List<ConflictLine> lines() {
        return lines;
    }

    public List<Phrase> refusal() {
        return refusal;
    }

    public void chooseForAll(Side side) {
        lines.forEach(line -> line.setChoice(side));
    }

    public void update() {
        try {
            reviews.update(work.context(), id, choices());
            notices.done(Phrase.of("requests.updated"));
            Browser.reload();
        } catch (StateException e) {
            notices.warn(e.summary());
            Browser.reload();
        } catch (MergeConflictException e) {
            read();
            refusal = List.of(Phrase.of("merge.open", e.problems().size()));
        } catch (RefusalException e) {
            refusal = Refusals.explain(ChangeRequestDto.TYPE, e);
        }
    }

    private void read() {
        lines = proposals.conflicts(work.context(), id, choices()).stream()
                .map(ConflictLine::new)
                .toList();
    }

    private Map<String, Side> choices() {
        Map<String, Side> choices = new HashMap<>();
        lines.forEach(line -> choices.compute(line.conflict().id(), (conflict, none) -> line.getChoice()));
        return choices;
    }
}
