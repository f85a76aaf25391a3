package org.canopy.dao.schema;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import org.canopy.dao.database.DatabaseException;
import org.hibernate.boot.Metadata;
import org.hibernate.boot.spi.BootstrapContext;
import org.hibernate.engine.jdbc.connections.spi.ConnectionProvider;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.integrator.spi.Integrator;
import org.hibernate.service.spi.SessionFactoryServiceRegistry;

/** Migrates the schema, or checks that the DBA has, before Hibernate validates it. */
public class SchemaMigration implements Integrator {
    /** The launcher sets it if the database is the embedded one. */
    static Optional<Path> backupsOfEmbedded() {
        return Optional.ofNullable(System.getProperty("canopy.backups")).map(Path::of);
    }

    @Override
    public void integrate(Metadata metadata, BootstrapContext bootstrap, SessionFactoryImplementor factory) {
        try (Connection connection = factory.getServiceRegistry()
                .requireService(ConnectionProvider.class)
                .getConnection()) {
            migrate(connection);
        } catch (SQLException | IOException e) {
            throw new DatabaseException("The database schema could not be checked or migrated: " + e.getMessage(), e);
        }
    }

    @Override
    public void disintegrate(SessionFactoryImplementor factory, SessionFactoryServiceRegistry services) {}

    private static void migrate(Connection connection) throws SQLException, IOException {
        Schema schema = new Schema(connection);
        schema.requireUnicode();
        Optional<Path> backups = backupsOfEmbedded();
        if (!Boolean.getBoolean("canopy.db.migrate")) {
            SchemaStatus status = schema.status();
            if (!status.isCurrent()) {
                throw new DatabaseException(status.describe());
            }
        } else if (backups.isPresent()) {
            new EmbeddedMigration(connection, backups.get()).run();
        } else {
            schema.update();
        }
    }
}
