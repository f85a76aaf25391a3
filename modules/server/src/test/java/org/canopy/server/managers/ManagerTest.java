package org.canopy.server.managers;

import jakarta.inject.Inject;
import java.util.List;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.history.HistoryEntry;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Values;
import org.canopy.managers.access.SignInManager;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Managers;
import org.canopy.server.InContainerTest;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test records of its own, in the database that all of them share. */
abstract class ManagerTest extends InContainerTest {
    @Inject
    Managers managers;

    @Inject
    Database database;

    @Inject
    private SignInManager signIn;

    Scene scene;
    WorkContext admin;

    @BeforeEach
    void setScene() {
        scene = newScene();
        admin = scene.admin();
    }

    /** Another site, with its own bus and people. */
    Scene newScene() {
        return new Scene(managers, signIn);
    }

    <D extends Dto> D update(D record, Values values) {
        return managerOf(record).update(admin, record.id(), record.version(), values);
    }

    void delete(Dto record) {
        managerOf(record).delete(admin, record.id(), record.version());
    }

    <D extends Dto> D reread(D record) {
        return managerOf(record).get(admin, record.id());
    }

    /** Newest first. */
    List<HistoryEntry> historyOf(Dto record) {
        return managerOf(record)
                .history(admin, record.id(), Query.of(Filter.everything()))
                .items();
    }

    @SuppressWarnings("unchecked") // Records are final, so the class is D itself.
    private <D extends Dto> Manager<D> managerOf(D record) {
        return managers.of((Class<D>) record.getClass());
    }
}
