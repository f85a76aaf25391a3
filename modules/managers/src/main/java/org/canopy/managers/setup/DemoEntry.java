package org.canopy.managers.setup;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Managers;

/** Enters the demo's records through the managers, as its people would. */
record DemoEntry(Managers managers, WorkContext context) {

    static String resource(String name) {
        try (InputStream content = requireNonNull(DemoEntry.class.getResourceAsStream("/canopy/demo/" + name), name)) {
            return new String(content.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    DemoEntry at(Place place) {
        return new DemoEntry(managers, context.at(place));
    }

    Dto named(Class<? extends Dto> table, String label) {
        return managers.of(table)
                .page(
                        context,
                        Query.of(Filter.equal(RecordType.of(table).labelField().name(), label)))
                .items()
                .get(0);
    }

    void change(Class<? extends Dto> table, String label, Values values) {
        Dto record = named(table, label);
        managers.of(table).update(context, record.id(), record.version(), values);
    }

    long add(Class<? extends Dto> table, Values values) {
        return managers.of(table).create(context, values).id();
    }

    long add(Class<? extends Dto> table, Values values, String english, String german) {
        return add(table, values.with("description", Texts.of("en", english).with("de", german)));
    }
}
