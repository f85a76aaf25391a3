package org.canopy.server.managers;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.Channel;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Role;
import org.canopy.dto.access.UserDto;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.grants.GrantDto;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;
import org.canopy.managers.access.SignInManager;
import org.canopy.managers.generic.Managers;

/** Makes records of any table from the samples in the {@link TableContract}s, all on one site and bus. */
final class Scene {
    private static final AtomicInteger SCENES = new AtomicInteger();

    private final int number = SCENES.incrementAndGet();
    private final Map<Class<?>, Integer> samplesTaken = new HashMap<>();
    private final Map<Class<?>, Dto> shared = new HashMap<>();
    private final Managers managers;
    private final SignInManager signIn;
    private final WorkContext admin;

    Scene(Managers managers, SignInManager signIn) {
        this.managers = managers;
        this.signIn = signIn;
        this.admin = newAdmin();
    }

    WorkContext admin() {
        return admin;
    }

    /** Only the actor is a system administrator, not the stored user, so that the company keeps just one. */
    WorkContext newAdmin() {
        UserDto user = managers.of(UserDto.class).create(contextOf(Actor.CANOPY), bareSample(UserDto.class));
        return contextOf(new Actor(user.id(), user.login(), user.name(), true, List.of(), Set.of(), false));
    }

    /** A user with this one grant. A bus administrator administers the place's bus. */
    WorkContext newUser(Role role, Place place) {
        boolean administers = role == Role.BUS_ADMIN && place.busId() != null;
        GrantDto grant = add(
                GrantDto.class,
                Values.of("siteId", place.siteId())
                        .with("role", role)
                        .with("busIds", administers ? List.of(place.busId()) : List.of()));
        return contextOf(managers.of(UserDto.class).get(admin, grant.userId()));
    }

    Place site() {
        return Place.site(the(SiteDto.class).id());
    }

    /** Letters and digits that no other scene uses, eight at most. */
    String name(int sample) {
        return "S%dN%02d".formatted(number, sample);
    }

    /** The record of this table that all required references point to. */
    <D extends Dto> D the(Class<D> table) {
        if (!shared.containsKey(table)) {
            shared.put(table, add(table, Values.NONE));
        }
        return table.cast(shared.get(table));
    }

    /** Stores a bare sample, with these values taking precedence. */
    <D extends Dto> D add(Class<D> table, Values values) {
        return managers.of(table).create(admin, bareSample(table).with(values));
    }

    <D extends Dto> D addFull(Class<D> table) {
        return managers.of(table).create(admin, fullSample(table));
    }

    /** The next sample, without texts and optional references. */
    Values bareSample(Class<? extends Dto> table) {
        Values values = TableContract.of(table).sample(this, samplesTaken.merge(table, 1, Integer::sum));
        for (Field field : RecordType.of(table).fields()) {
            if (field.kind() == Kind.REFERENCE && field.isRequired() && !values.has(field.name())) {
                values =
                        values.with(field.name(), the(field.target().javaType()).id());
            }
        }
        return values;
    }

    /** The next sample, with texts, and with new records behind its optional references. */
    Values fullSample(Class<? extends Dto> table) {
        Values values = bareSample(table);
        for (Field field : RecordType.of(table).fields()) {
            if (field.access() == Access.Mode.READ_ONLY || values.has(field.name())) {
                continue;
            }
            if (field.kind() == Kind.TEXTS) {
                // Falling, so that sorting by the text differs from sorting by id.
                values = values.with(
                        field.name(),
                        Texts.of("en", "Text " + (99 - samplesTaken.get(table))).with("de", "Wörter"));
            } else if (field.reference().isPresent()) {
                values = values.with(pointing(field, add(field.target().javaType(), Values.NONE)));
            }
        }
        return values;
    }

    static Values pointing(Field reference, Dto target) {
        return Values.of(reference.name(), reference.kind() == Kind.REFERENCES ? List.of(target.id()) : target.id());
    }

    WorkContext contextOf(UserDto user) {
        return contextOf(
                signIn.resumeSession(user.id(), Instant.now(), Instant.now()).orElseThrow());
    }

    private WorkContext contextOf(Actor actor) {
        return signIn.contextOf(actor, Locale.ENGLISH, Channel.PAGE);
    }
}
