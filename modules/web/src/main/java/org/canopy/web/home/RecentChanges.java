package org.canopy.web.home;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.web.cell.Cell;
import org.canopy.web.frame.Link;
import org.canopy.web.frame.Moments;
import org.canopy.web.frame.Words;
import org.canopy.web.frame.Work;
import org.canopy.web.history.ChangeLog;

/** The last lines of the change log. */
@Named
@RequestScoped
public class RecentChanges {

    private static final int SHOWN = 12;

    public record Line(Cell when, String user, Link what, Cell where, String reason) {}

    private List<Line> lines = List.of();

    @Inject
    Work work;

    @Inject
    Words words;

    @Inject
    ChangeLog log;

    @PostConstruct
    void load() {
        lines = log.page(work.everywhere(), Query.of(Filter.everything()).page(0, SHOWN)).items().stream()
                .map(line -> new Line(
                        new Cell.Time(line.at()),
                        line.user(),
                        new Link(words.say(line.summary()), Moments.ofRevision(line.id())),
                        line.where(),
                        line.reason()))
                .toList();
    }

    public List<Line> lines() {
        return lines;
    }
}
