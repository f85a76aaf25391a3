package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Role;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Policy;
import org.canopy.server.managers.Standing.Outcome;
import org.junit.jupiter.api.Test;

/** Every table gives each role what its policy says, and no more. */
abstract class RightsContract<D extends Dto> extends ListContract<D> {

    RightsContract(Class<D> table) {
        super(table);
    }

    @Test
    void atItsOwnSiteEachRoleMayDoWhatThePolicySays() {
        for (Role role : Role.values()) {
            D record = scene.addFull(table);
            Place place = manager.placeOf(record);
            assertRights(
                    new Standing(role, Standing.Where.ITS_BUS),
                    scene.newUser(role, place.siteId() == null ? scene.site() : place),
                    record);
        }
    }

    @Test
    void atAForeignSiteEachRoleMayDoWhatThePolicySays() {
        Place elsewhere = newScene().the(BusDto.class).place();
        for (Role role : Role.values()) {
            assertRights(
                    new Standing(role, Standing.Where.OTHER_SITE),
                    scene.newUser(role, elsewhere),
                    scene.addFull(table));
        }
    }

    private void assertRights(Standing standing, WorkContext user, D record) {
        Policy policy = manager.policy();
        long id = record.id();
        Filter itself = among(List.of(record));
        Values sample = scene.fullSample(table);
        Values change = change(scene);
        Runnable readHistory = () -> manager.history(user, id, Query.of(Filter.everything()));
        int visible = standing.reading(policy) == Outcome.DONE ? 1 : 0;

        assertThat(Outcome.of(() -> manager.get(user, id)))
                .as("%s reads", standing)
                .isEqualTo(standing.reading(policy));
        assertThat(Outcome.of(readHistory)).as("%s reads history", standing).isEqualTo(standing.reading(policy));
        assertThat(manager.count(user, itself)).as("%s counts", standing).isEqualTo(visible);
        assertThat(manager.page(user, Query.of(itself)).items())
                .as("%s lists", standing)
                .hasSize(visible);
        assertThat(manager.choices(user, itself, 5)).as("%s chooses", standing).hasSize(visible);
        assertWrite(standing + " creates", standing.creating(policy), () -> manager.create(user, sample));
        if (type.isFrozen()) {
            return;
        }
        assertWrite(
                standing + " changes",
                standing.changing(policy),
                () -> manager.update(user, id, record.version(), change));
        if (!type.isDeletable()) {
            return;
        }
        assertWrite(
                standing + " deletes",
                standing.deleting(policy),
                () -> manager.delete(user, id, reread(record).version()));

        manager.find(admin, id).ifPresent(this::delete);
        assertThat(Outcome.of(readHistory))
                .as("%s reads history after deletion", standing)
                .isEqualTo(standing.reading(policy));
        assertThat(manager.labels(user, Set.of(id)))
                .as("%s reads the label after deletion", standing)
                .hasSize(visible);
    }

    private void assertWrite(String what, Outcome expected, Runnable attempt) {
        long revisions = database.revisions();
        assertThat(Outcome.of(attempt)).as(what).isEqualTo(expected);
        assertThat(database.revisions() - revisions)
                .as("revisions when %s", what)
                .isEqualTo(expected == Outcome.DONE ? 1 : 0);
    }
}
