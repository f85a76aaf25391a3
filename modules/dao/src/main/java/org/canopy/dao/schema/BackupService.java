package org.canopy.dao.schema;

import jakarta.annotation.PreDestroy;
import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import java.io.IOException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.sql.DataSource;

/** Answers the {@link BackupRequests} for the embedded database. */
@ApplicationScoped
class BackupService {
    private static final Logger LOG = Logger.getLogger(BackupService.class.getName());

    // Not a managed one, which would interrupt its task at the end. That can corrupt H2's file.
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "canopy-backup"));

    @Resource(lookup = "java:jboss/datasources/Canopy")
    DataSource database;

    @SuppressWarnings("FutureReturnValueIgnored") // The task logs its failures, and ends with the timer.
    void start(@Observes Startup startup) {
        SchemaMigration.backupsOfEmbedded()
                .map(BackupRequests::new)
                .ifPresent(requests -> timer.scheduleWithFixedDelay(() -> answer(requests), 0, 1, TimeUnit.SECONDS));
    }

    @PreDestroy
    void stop() {
        timer.shutdown();
    }

    private void answer(BackupRequests requests) {
        try {
            requests.answer(database::getConnection);
        } catch (IOException e) {
            LOG.log(Level.WARNING, "A backup could not be answered", e);
        }
    }
}
