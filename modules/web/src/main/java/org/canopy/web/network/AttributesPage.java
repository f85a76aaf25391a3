package org.canopy.web.network;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.merge.Merge;
import org.canopy.dto.network.AttributeSheet;
import org.canopy.dto.network.NewAttribute;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.network.AttributeManager;
import org.canopy.web.conflict.Clash;
import org.canopy.web.conflict.Conflict;
import org.canopy.web.draft.Draft;
import org.canopy.web.draft.DraftMark;
import org.canopy.web.draft.Drafting;
import org.canopy.web.form.FieldSet;
import org.canopy.web.form.Forms;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.AsksForReason;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Notices;
import org.canopy.web.frame.Work;
import org.jspecify.annotations.Nullable;

/** The attributes of a bus, node, message or signal, with an input that suits each definition. */
@Named
@ViewScoped
public class AttributesPage extends AsksForReason implements Drafting {
    private static final RecordType<NewAttribute> NEW = RecordType.of(NewAttribute.class);

    public static final class Entry implements Serializable {
        private final AttributeSheet.Line line;
        private final String original;
        private String text;
        private List<Phrase> errors = List.of();

        private Entry(AttributeSheet.Line line) {
            this.line = line;
            // As an input of one line sends it back, so that it does not count as a change.
            original = requireNonNullElse(line.value(), "").replaceAll("[\r\n]", "");
            text = original;
        }

        public AttributeSheet.Line line() {
            return line;
        }

        /** With the stored value, which a file may have put outside its enumeration. */
        public List<String> choices() {
            return line.choices().isEmpty()
                    ? List.of()
                    : Stream.concat(line.choices().stream(), Stream.of(original))
                            .filter(label -> !label.isEmpty())
                            .distinct()
                            .toList();
        }

        /** Its name in a draft. */
        public String field() {
            return "attribute." + line.key();
        }

        public boolean isTouched() {
            return !text.equals(original);
        }

        public List<Phrase> errors() {
            return errors;
        }

        public String getText() {
            return text;
        }

        public void setText(@Nullable String text) {
            this.text = requireNonNullElse(text, "");
        }
    }

    private RecordType<? extends Dto> type;
    private long id;
    private AttributeSheet sheet;
    private AttributeSheet beforeConflict;
    private List<Entry> entries = List.of();
    private FieldSet definition;
    private List<Phrase> refusal = List.of();
    private List<Clash> clashes = List.of();

    @Inject
    Work work;

    @Inject
    AttributeManager attributes;

    @Inject
    Managers managers;

    @Inject
    Forms forms;

    @Inject
    Notices notices;

    @PostConstruct
    void open() {
        work.require(Right.EDIT_NETWORK, work.requireBus().place());
        type = managers.named(work.address().text("table"))
                .orElseThrow(() -> new NotFoundException(Phrase.of("error.notFound.advice")))
                .type();
        id = work.address().number("id").orElse(0L);
        definition = forms.fieldSet(NEW, NEW.fields(), Values.NONE);
        show(attributes.read(work.context(), type, id));
    }

    @Override
    public DraftMark draftMark() {
        Address page = Address.of("/attributes", work.place())
                .with("table", type.name())
                .with("id", id);
        return new DraftMark(page, title())
                .atVersion(sheet.version())
                .inConflictSince(Clash.anyUndecided(clashes) ? beforeConflict.version() : null);
    }

    @Override
    public void resume(Draft draft) {
        show(attributes.read(work.context(), type, id, draft.version().orElseThrow()));
        entries.forEach(entry -> draft.text(entry.field()).ifPresent(entry::setText));
        definition.retype(draft);
        draft.reason().ifPresent(this::setReason);
        draft.versionBeforeConflict()
                .ifPresent(version -> remindOfClashesSince(attributes.read(work.context(), type, id, version)));
    }

    public void save() {
        AttributeSheet before = lastAgreed();
        try {
            attributes.set(context(), type, id, sheet.version(), changes());
            draftMark().savedAs(draftMark());
            notices.done(Phrase.of("form.saved"));
            if (definition.isTouched()) {
                // Leaving would lose the definition that has been begun.
                show(attributes.read(work.context(), type, id));
                forgetReason();
            } else {
                Browser.goTo(back());
            }
        } catch (StaleException e) {
            catchUp();
            refusal = conflictSince(before).linesBelow(e.summary());
        } catch (RefusalException e) {
            entries.forEach(entry -> entry.errors = e.problems().stream()
                    .filter(problem -> entry.line.key().equals(problem.field()))
                    .map(Problem::message)
                    .toList());
            refusal = Stream.concat(
                            Stream.of(e.summary()),
                            e.problems().stream()
                                    .filter(problem -> entries.stream()
                                            .noneMatch(entry -> entry.line.key().equals(problem.field())))
                                    .map(Problem::message))
                    .toList();
            remindOfClashesSince(before);
        }
    }

    public void define() {
        definition
                .submit(values -> {
                    attributes.define(context(), work.requireBus().id(), type, values);
                    return forms.fieldSet(NEW, NEW.fields(), Values.NONE);
                })
                .ifPresent(blank -> {
                    definition = blank;
                    AttributeSheet before = lastAgreed();
                    catchUp();
                    remindOfClashesSince(before);
                });
    }

    public Phrase title() {
        return Phrase.of("attributes.title", type.singular(), sheet.label());
    }

    public Phrase aboutDefining() {
        return Phrase.of("attributes.aboutDefining", type.singular());
    }

    public Address back() {
        return Address.ofRecord(type, id, work.place());
    }

    public List<Entry> entries() {
        return entries;
    }

    public FieldSet definition() {
        return definition;
    }

    public List<Phrase> refusal() {
        return refusal;
    }

    public List<Clash> clashes() {
        return clashes;
    }

    private void show(AttributeSheet read) {
        sheet = read;
        beforeConflict = read;
        entries = sheet.lines().stream().map(Entry::new).toList();
        refusal = List.of();
        clashes = List.of();
    }

    /** Takes in what is stored now. What has been typed stays on top of it. */
    private void catchUp() {
        Map<String, String> before = textsIn(sheet);
        Map<String, String> mine = textsOf(entries);
        show(attributes.read(work.context(), type, id));
        Map<String, String> merged = Merge.of(before, mine, textsIn(sheet)).result();
        entries.forEach(entry -> entry.setText(merged.get(entry.line.key())));
    }

    private AttributeSheet lastAgreed() {
        return Clash.anyUndecided(clashes) ? beforeConflict : sheet;
    }

    private void remindOfClashesSince(AttributeSheet before) {
        refusal = conflictSince(before).reminderBelow(refusal);
    }

    private Conflict conflictSince(AttributeSheet before) {
        Conflict conflict = new Conflict();
        Merge.of(textsIn(before), textsOf(entries), textsIn(sheet))
                .theirChanges()
                .forEach(change -> conflict.add(
                        Phrase.of("conflict.attribute", change.key()), List.of(change), text -> text, this::setText));
        beforeConflict = before;
        clashes = conflict.clashes();
        return conflict;
    }

    private void setText(String key, @Nullable String text) {
        entries.stream().filter(entry -> entry.line.key().equals(key)).forEach(entry -> entry.setText(text));
    }

    private static Map<String, String> textsIn(AttributeSheet sheet) {
        return textsOf(sheet.lines().stream().map(Entry::new).toList());
    }

    private static Map<String, String> textsOf(List<Entry> entries) {
        Map<String, String> texts = new LinkedHashMap<>();
        entries.forEach(entry -> texts.put(entry.line.key(), entry.text));
        texts.values().removeIf(String::isEmpty);
        return texts;
    }

    private Map<String, String> changes() {
        Map<String, String> texts = new LinkedHashMap<>();
        entries.stream().filter(Entry::isTouched).forEach(entry -> texts.put(entry.line.key(), entry.text));
        return texts;
    }

    private WorkContext context() {
        return withReason(work.context());
    }
}
