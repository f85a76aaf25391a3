package org.canopy.dao.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import liquibase.Contexts;
import liquibase.LabelExpression;
import liquibase.Liquibase;
import liquibase.UpdateSummaryEnum;
import liquibase.database.jvm.JdbcConnection;
import liquibase.exception.LiquibaseException;
import liquibase.resource.ClassLoaderResourceAccessor;
import org.hibernate.boot.Metadata;
import org.hibernate.boot.spi.BootstrapContext;
import org.hibernate.engine.jdbc.connections.spi.ConnectionProvider;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.integrator.spi.Integrator;
import org.hibernate.service.spi.SessionFactoryServiceRegistry;

/** Runs Liquibase, or checks that the DBA has, before Hibernate validates the schema. */
public class SchemaMigration implements Integrator {
    private static final String CHANGELOG = "db/changelog/changelog.xml";

    @Override
    public void integrate(Metadata metadata, BootstrapContext bootstrap, SessionFactoryImplementor factory) {
        System.setProperty("liquibase.analytics.enabled", "false");
        ConnectionProvider connections = factory.getServiceRegistry().requireService(ConnectionProvider.class);
        try (Connection connection = connections.getConnection();
                Liquibase liquibase = new Liquibase(
                        CHANGELOG,
                        new ClassLoaderResourceAccessor(getClass().getClassLoader()),
                        new JdbcConnection(connection))) {
            migrate(liquibase);
        } catch (SQLException | LiquibaseException e) {
            throw new IllegalStateException("The database schema could not be migrated: " + e.getMessage(), e);
        }
    }

    @Override
    public void disintegrate(SessionFactoryImplementor factory, SessionFactoryServiceRegistry services) {}

    private static void migrate(Liquibase liquibase) throws LiquibaseException {
        boolean embedded = setting("CANOPY_DB_URL").isEmpty();
        String mode = setting("CANOPY_DB_MIGRATE").orElse(embedded ? "auto" : "check");
        if (!mode.equals("auto") && !mode.equals("check")) {
            throw new IllegalStateException("CANOPY_DB_MIGRATE is auto or check, not " + mode + ".");
        }
        int pending = liquibase
                .listUnrunChangeSets(new Contexts(), new LabelExpression(), false)
                .size();
        if (pending == 0) {
            return;
        }
        if (mode.equals("check")) {
            throw new IllegalStateException(
                    "The database schema is " + pending + " changes behind. The DBA has to apply " + CHANGELOG
                            + " with Liquibase, or start Canopy once with CANOPY_DB_MIGRATE=auto as the schema's owner.");
        }
        if (embedded) {
            // Only this process can have the file open, so a lock is left over from one that was killed.
            liquibase.forceReleaseLocks();
        }
        liquibase.setShowSummary(UpdateSummaryEnum.OFF);
        liquibase.update(new Contexts(), new LabelExpression());
    }

    private static Optional<String> setting(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
    }
}
