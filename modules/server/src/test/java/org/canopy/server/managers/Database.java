package org.canopy.server.managers;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceUnit;
import jakarta.persistence.metamodel.EntityType;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.canopy.dto.schema.RecordType;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;

/** Looks at the database past the managers. */
@ApplicationScoped
public class Database {
    @Resource(lookup = "java:jboss/datasources/Canopy")
    DataSource source;

    @PersistenceUnit
    EntityManagerFactory factory;

    public Connection connect() throws SQLException {
        return source.getConnection();
    }

    public long revisions() {
        return number("select count(*) from revisions");
    }

    public boolean someoneWaitsForALock() {
        return switch (System.getProperty("canopy.db.driver")) {
            case "postgresql" -> number("select count(*) from pg_locks where not granted") > 0;
            case "mariadb" ->
                number(
                                "select variable_value from information_schema.global_status where variable_name = 'INNODB_ROW_LOCK_CURRENT_WAITS'")
                        > 0;
            // The embedded database's waiting is done by its driver, so H2 knows nothing of it.
            default ->
                Thread.getAllStackTraces().values().stream()
                        .flatMap(Stream::of)
                        .anyMatch(frame -> frame.getClassName().endsWith(".Turns")
                                && frame.getMethodName().equals("awaitRelease"));
        };
    }

    public EntityType<?> entityOf(RecordType<?> type) {
        return factory.getMetamodel().getEntities().stream()
                .filter(entity -> type.javaType().getSimpleName().equals(entity.getName() + "Dto"))
                .findFirst()
                .orElseThrow();
    }

    public long statementsOf(Runnable work) {
        return statisticsOf(work).getPrepareStatementCount();
    }

    public long loadsOf(String entity, Runnable work) {
        return statisticsOf(work)
                .getEntityStatistics("org.canopy.entities." + entity)
                .getLoadCount();
    }

    private Statistics statisticsOf(Runnable work) {
        Statistics statistics = factory.unwrap(SessionFactory.class).getStatistics();
        statistics.clear();
        statistics.setStatisticsEnabled(true);
        work.run();
        statistics.setStatisticsEnabled(false);
        return statistics;
    }

    private long number(String sql) {
        try (Connection connection = connect();
                Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(sql)) {
            result.next();
            return result.getLong(1);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
