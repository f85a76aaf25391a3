package org.canopy.server.support;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.canopy.cli.common.Environment;
import org.canopy.cli.serve.DataFolder;
import org.canopy.cli.serve.Database;
import org.jboss.arquillian.core.spi.LoadableExtension;

/** Gives arquillian.xml free ports, a fresh folder and the chosen database, and deploys once. */
public final class ArquillianSetup implements LoadableExtension {
    @Override
    public void register(ExtensionBuilder extensions) {
        Path base = Distribution.HOME.resolveSibling("arquillian-" + DatabaseServer.chosenKind());
        if (Files.exists(base)) {
            Scratch.delete(base);
        }
        System.setProperty("canopy.distribution", Distribution.HOME.toString());
        System.setProperty("canopy.test.base", base.toString());
        System.setProperty("canopy.test.jvmOptions", ShortRun.jvmOptions(Path.of(base + ".json")));
        System.setProperty("canopy.test.httpPort", String.valueOf(Scratch.freePort()));
        System.setProperty("canopy.test.managementPort", String.valueOf(Scratch.freePort()));
        try (OutputStream file = Files.newOutputStream(Path.of(base + ".properties"))) {
            databaseProperties(base).store(file, null);
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
        extensions.observer(OneDeployment.class);
    }

    /** A database server is used by the restricted role, and ends with this JVM. */
    private static Properties databaseProperties(Path base) throws Exception {
        Optional<DatabaseServer> server = DatabaseServer.of(DatabaseServer.chosenKind());
        Environment settings =
                new Environment(server.isPresent() ? server.get().migrate() : Map.of("CANOPY_DATA", base.toString()));
        Database database = Database.from(settings, DataFolder.from(settings));
        Properties properties = new Properties();
        properties.putAll(Map.of(
                "canopy.db.driver", database.driver(),
                "canopy.db.session", database.kind().sessionSql(),
                "canopy.db.url", database.url(),
                "canopy.db.user", database.user(),
                // arquillian.xml always passes one, and WildFly refuses an empty one.
                "canopy.db.password", database.embedded() ? "unused" : database.password(),
                "canopy.db.migrate", String.valueOf(database.migratesItself())));
        return properties;
    }
}
