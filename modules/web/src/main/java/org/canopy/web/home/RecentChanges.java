package org.canopy.web.home;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dto.history.Channel;
import org.canopy.dto.history.HistoryEntry;
import org.canopy.dto.history.RecentChange;
import org.canopy.dto.history.Subject;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.history.ChangeManager;
import org.canopy.web.cell.Cell;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Link;
import org.canopy.web.frame.Tables;
import org.canopy.web.frame.Words;
import org.canopy.web.frame.Work;

/** The last changes that the user may read, a line each. */
@Named
@RequestScoped
public class RecentChanges {
    private static final int SHOWN = 12;

    public record Line(Cell when, String user, Link what, String reason) {}

    private List<Line> lines = List.of();

    @Inject
    Work work;

    @Inject
    Words words;

    @Inject
    Tables tables;

    @Inject
    ChangeManager changes;

    @PostConstruct
    void load() {
        lines = changes.recent(work.everywhere(), SHOWN).stream()
                .filter(change -> tables.hasPage(change.subject().table()))
                .map(this::line)
                .toList();
    }

    public List<Line> lines() {
        return lines;
    }

    private Line line(RecentChange change) {
        HistoryEntry entry = change.entry();
        Subject subject = change.subject();
        RecordType<?> table = tables.named(subject.table()).type();
        // A grant's label is a choice, which has a name in each language.
        Object label = table.labelField().kind() == Kind.CHOICE ? "#" + subject.id() : subject.label();
        Phrase one = entry.channel() == Channel.IMPORT
                ? Phrase.of("recent.imported", entry.file().isEmpty() ? Phrase.of("recent.aFile") : entry.file(), label)
                : Phrase.of("recent." + Notation.code(subject.action()), table.singular(), label);
        Phrase what = change.subjects() == 1 ? one : Phrase.of("recent.andMore", one, change.subjects() - 1);
        Address history = Address.of("/" + table.name() + "/" + subject.id()).with("tab", "history");
        return new Line(new Cell.Time(entry.at()), entry.user(), new Link(words.say(what), history), entry.reason());
    }
}
