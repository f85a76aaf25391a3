package org.canopy.managers.setup;

import org.canopy.dto.access.WorkContext;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Managers;

/** Enters the demo's records through the managers, as its people would. */
record DemoEntry(Managers managers, WorkContext context) {

    long add(Class<? extends Dto> table, Values values) {
        return managers.of(table).create(context, values).id();
    }

    long add(Class<? extends Dto> table, Values values, String english, String german) {
        return add(table, values.with("description", Texts.of("en", english).with("de", german)));
    }
}
