package org.canopy.cli.serve;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.canopy.cli.common.Failure;

/** Boots the distribution's WildFly inside this JVM, so that no process outlives a killed {@code canopy serve}. */
record WildFly(Path distribution) {
    /** How long a stop waits for the requests under way. Kubernetes kills after 30 seconds. */
    private static final int STOP_SECONDS = 20;

    static WildFly ofThisDistribution() {
        String home = System.getProperty("canopy.home");
        if (home == null) {
            throw new Failure("Start the server with bin/canopy or deploy/run.");
        }
        return new WildFly(Path.of(home));
    }

    /** Returns when the boot has ended, well or badly. */
    void boot(Address address, DataFolder data, Database database, boolean jsonLog)
            throws ReflectiveOperationException {
        Path home = distribution.resolve("wildfly");
        Path conf = distribution.resolve("conf");
        copyConfiguration(
                home.resolve("standalone/configuration"), data.server().resolve("configuration"));

        set("jboss.home.dir", home);
        set("jboss.server.base.dir", data.server());
        set("jboss.bind.address", address.host());
        set("jboss.http.port", address.port());
        set("org.wildfly.sigterm.suspend.timeout", STOP_SECONDS);
        // Canopy has a limit of its own for the start. WildFly would give up after five minutes.
        set("jboss.as.management.blocking.timeout", 100_000);
        set("canopy.trustProxy", address.trustsProxy());
        set("logging.configuration", logging(conf, data, jsonLog).toUri());
        set("canopy.log", data.log());
        set("canopy.languages", data.languages());

        set("canopy.log.json", data.log().resolveSibling("canopy.json"));
        set("canopy.db.migrate", database.migratesItself());
        if (database.embedded()) {
            set("canopy.backups", data.backups());
        }
        setExpression("canopy.db.driver", database.driver());
        setExpression("canopy.db.session", database.kind().sessionSql());
        setExpression("canopy.db.url", database.url());
        setExpression("canopy.db.user", database.user());

        List<String> overlays = new ArrayList<>(List.of("subsystems.yml", "product.yml"));
        if (!database.password().isEmpty()) {
            setExpression("canopy.db.password", database.password());
            overlays.add("db-password.yml");
        }

        String[] arguments = {
            "-mp",
            distribution.resolve("modules") + File.pathSeparator + home.resolve("modules"),
            "org.jboss.as.standalone",
            "--yaml="
                    + overlays.stream()
                            .map(name -> conf.resolve(name).toString())
                            .collect(joining(File.pathSeparator))
        };
        Class.forName("org.jboss.modules.Main")
                .getMethod("main", String[].class)
                .invoke(null, (Object) arguments);
    }

    // WildFly writes beside its configuration. A fresh copy at each start also lets an upgrade take effect.
    private static void copyConfiguration(Path from, Path to) {
        try (Stream<Path> files = Files.list(from)) {
            Files.createDirectories(to);
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, to.resolve(file.getFileName()), REPLACE_EXISTING);
            }
        } catch (IOException e) {
            throw Failure.at(to, e);
        }
    }

    // The log manager resolves no expression in its list of handlers, so a later line replaces it.
    private static Path logging(Path conf, DataFolder data, boolean json) {
        Path file = data.server().resolve("canopy-logging.properties");
        try {
            return Files.writeString(
                    file,
                    Files.readString(conf.resolve("logging.properties"))
                            + (json ? "\nlogger.handlers=FILE,JSON,CONSOLE\n" : ""));
        } catch (IOException e) {
            throw Failure.at(file, e);
        }
    }

    private static void set(String property, Object value) {
        System.setProperty(property, value.toString());
    }

    // WildFly resolves the value of an expression again, which would mangle a password with $$ or ${ in it.
    private static void setExpression(String property, String text) {
        set(property, text.replace("$", "$$"));
    }
}
