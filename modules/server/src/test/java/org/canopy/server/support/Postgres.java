package org.canopy.server.support;

import java.io.IOException;
import java.util.Map;

/** Starts with nothing but its superuser. Its time zone is neither UTC nor the server's. */
public final class Postgres extends DatabaseServer {
    public Postgres() throws IOException, InterruptedException {
        Nobody.owns(folder);
        control(
                        "initdb",
                        "--pgdata=data",
                        "--username=postgres",
                        "--auth-local=trust",
                        "--auth-host=scram-sha-256",
                        "--no-sync")
                .success();
        start();
    }

    public Postgres withRoles() throws IOException, InterruptedException {
        ProcessBuilder psql = new ProcessBuilder(
                "psql",
                "-X",
                "-v",
                "owner_password=" + passwordOf(OWNER),
                "-v",
                "app_password=" + passwordOf(APPLICATION));
        psql.environment().putAll(superuser());
        Outcome.of(psql, script("postgresql/roles.sql")).success();
        return this;
    }

    /** What psql needs to get in without a password. */
    public Map<String, String> superuser() {
        return Map.of("PGHOST", folder.toString(), "PGPORT", String.valueOf(port), "PGUSER", "postgres");
    }

    @Override
    public String url() {
        return "jdbc:postgresql://127.0.0.1:" + port + "/canopy";
    }

    @Override
    public Outcome sql(String role, String script) throws IOException, InterruptedException {
        ProcessBuilder psql = new ProcessBuilder(
                "psql",
                "-XqAt",
                "-v",
                "ON_ERROR_STOP=1",
                "-h",
                "127.0.0.1",
                "-p",
                String.valueOf(port),
                "-U",
                role,
                "canopy");
        psql.environment().putAll(Map.of("PGPASSWORD", passwordOf(role), "PGCLIENTENCODING", "UTF8"));
        return Outcome.of(psql, script);
    }

    @Override
    public void grant() throws IOException, InterruptedException {
        sql(OWNER, script("postgresql/grants.sql")).success();
    }

    public void start() throws IOException, InterruptedException {
        String options = "-p " + port + " -k " + folder + " -h 127.0.0.1 -c timezone=America/St_Johns";
        control("pg_ctl", "--pgdata=data", "--log=log", "--options=" + options, "start")
                .success();
    }

    @Override
    public void stop() throws IOException, InterruptedException {
        control("pg_ctl", "--pgdata=data", "--mode=fast", "stop");
    }

    private Outcome control(String... command) throws IOException, InterruptedException {
        return Outcome.of(Nobody.runs(new ProcessBuilder(command).directory(folder.toFile())));
    }
}
