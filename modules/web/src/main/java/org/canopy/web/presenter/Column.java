package org.canopy.web.presenter;

import java.io.Serializable;
import java.util.List;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.text.Phrase;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.InAttribute;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.jspecify.annotations.Nullable;

/**
 * A field of the table, or of one that it refers to.
 *
 * @param path such as {@code name} or {@code message.canId}
 * @param steps the references along the path, then the field at its end
 * @param optional hidden until someone chooses it
 * @param definition of the attribute that holds it, on the list's bus
 * @param derived worked out for the rows shown, so the list can neither sort nor filter by it
 */
public record Column(
        String path,
        List<Field> steps,
        boolean optional,
        boolean derived,
        @Nullable AttributeDefinition definition) implements Serializable {

    static Column of(RecordType<?> table, String path, boolean optional) {
        return new Column(
                path,
                table.path(path).orElseThrow(() -> new IllegalArgumentException(table + " has no field " + path)),
                optional,
                false,
                null);
    }

    Column asDerived() {
        return new Column(path, steps, optional, true, null);
    }

    /** Without a bus, the labels of an attribute are unknown. */
    Column on(@Nullable BusDto bus) {
        if (field().dbcAttribute().isEmpty()) {
            return this;
        }
        return bus == null
                ? new Column(path, steps, optional, field().kind() == Kind.TEXT, null)
                : new Column(
                        path,
                        steps,
                        optional,
                        false,
                        field().definitionIn(bus.definitions()).orElse(null));
    }

    /** One of the many that a bus defines, and not a field of the table. */
    boolean isAnyAttribute() {
        return field().dbcAttribute().isPresent()
                && field().annotation(InAttribute.class).isEmpty();
    }

    public Field field() {
        return steps.get(steps.size() - 1);
    }

    public boolean own() {
        return steps.size() == 1;
    }

    public Phrase title() {
        return own()
                ? field().title()
                : Phrase.of("list.referencedColumn", steps.get(steps.size() - 2).title(), field().title());
    }

    /** A CSS class, for alignment and width. */
    public String style() {
        return "kind-" + Notation.code(field().kind());
    }

    /** People expect a reference to sort by the name that they see, and not by its id. */
    String sortPath() {
        return path.substring(0, path.lastIndexOf('.') + 1) + field().shownPath();
    }
}
