package org.canopy.server.support;

import java.io.IOException;
import java.nio.file.Path;

/** Starts with nothing but its administrator, and with defaults that Canopy must not depend on. */
final class MariaDb extends DatabaseServer {
    private final String socket = "--socket=" + folder.resolve("socket");
    private Process server;

    DatabaseServer withRoles() throws Exception {
        String home = "--basedir="
                + Path.of(Outcome.of(new ProcessBuilder("sh", "-c", "command -v mariadb-install-db"))
                                .success()
                                .strip())
                        .getParent()
                        .getParent();
        String data = "--datadir=" + folder.resolve("data");
        String user = "--user=" + System.getProperty("user.name");
        Outcome.of(new ProcessBuilder(
                        "mariadb-install-db",
                        "--no-defaults",
                        home,
                        data,
                        user,
                        "--skip-test-db",
                        "--skip-name-resolve",
                        "--auth-root-authentication-method=normal"))
                .success();
        server = new ProcessBuilder(
                        "mariadbd",
                        "--no-defaults",
                        home,
                        data,
                        user,
                        socket,
                        "--bind-address=127.0.0.1",
                        "--port=" + port,
                        "--default-time-zone=-03:30",
                        "--character-set-server=latin1")
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        Await.until("MariaDB answers", () -> asAdministrator("select 1").status() == 0);
        asAdministrator("set @owner_password = '%s', @app_password = '%s';\n"
                                .formatted(passwordOf(OWNER), passwordOf(APPLICATION))
                        + script("mariadb/roles.sql"))
                .success();
        return this;
    }

    @Override
    public String url() {
        return "jdbc:mariadb://127.0.0.1:" + port + "/canopy";
    }

    @Override
    public Outcome sql(String role, String script) throws IOException, InterruptedException {
        return Outcome.of(
                new ProcessBuilder(
                        "mariadb",
                        "--no-defaults",
                        "-BN",
                        "--default-character-set=utf8mb4",
                        "--host=127.0.0.1",
                        "--port=" + port,
                        "--user=" + role,
                        "--password=" + passwordOf(role),
                        "canopy"),
                script);
    }

    @Override
    public void grant() throws IOException, InterruptedException {
        sql(OWNER, script("mariadb/grants.sql")).success();
    }

    @Override
    public void stop() {
        if (server != null) {
            server.destroyForcibly().onExit().join();
        }
    }

    private Outcome asAdministrator(String script) throws IOException, InterruptedException {
        return Outcome.of(new ProcessBuilder("mariadb", "--no-defaults", socket, "--user=root"), script);
    }
}
