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
import org.canopy.dto.network.AttributeSheet;
import org.canopy.dto.network.NewAttribute;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.network.AttributeManager;
import org.canopy.web.form.FieldSet;
import org.canopy.web.form.Forms;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.AsksForReason;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Notices;
import org.canopy.web.frame.Refusals;
import org.canopy.web.frame.Work;
import org.jspecify.annotations.Nullable;

/** The attributes of a bus, node, message or signal, with an input that suits each definition. */
@Named
@ViewScoped
public class AttributesPage extends AsksForReason {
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
    private List<Entry> entries = List.of();
    private FieldSet definition;
    private List<Phrase> refusal = List.of();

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
        read();
    }

    public void save() {
        try {
            attributes.set(context(), type, id, sheet.version(), changes());
            notices.done(Phrase.of("form.saved"));
            Browser.goTo(back());
        } catch (StaleException e) {
            read();
            refusal = Stream.concat(Refusals.explain(type, e).stream(), Stream.of(Phrase.of("form.staleAdvice")))
                    .toList();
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
                    read();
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

    /** Keeps what has been typed. */
    private void read() {
        Map<String, String> typed = changes();
        sheet = attributes.read(work.context(), type, id);
        entries = sheet.lines().stream().map(Entry::new).toList();
        entries.forEach(entry -> entry.setText(typed.getOrDefault(entry.line.key(), entry.original)));
    }

    private Map<String, String> changes() {
        Map<String, String> texts = new LinkedHashMap<>();
        entries.stream()
                .filter(entry -> !entry.text.equals(entry.original))
                .forEach(entry -> texts.put(entry.line.key(), entry.text));
        return texts;
    }

    private WorkContext context() {
        return withReason(work.context());
    }
}
