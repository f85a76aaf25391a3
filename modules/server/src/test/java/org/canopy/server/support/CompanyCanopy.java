package org.canopy.server.support;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import org.h2.tools.Server;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Supplies itself as a parameter: one Canopy as a company runs it, with an OpenID provider, a KDC, a mail server and a database
 * server, all on loopback. Its leases are short enough to wait for. It has two lines of French.
 */
public final class CompanyCanopy implements AutoCloseable {

    public static final Duration LEASE = Duration.ofSeconds(4);

    public static final class Resolver implements ParameterResolver {

        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == CompanyCanopy.class;
        }

        @Override
        public CompanyCanopy resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return context.getRoot().getStore(Namespace.GLOBAL).getOrComputeIfAbsent(CompanyCanopy.class);
        }
    }

    private final Kdc kdc = new Kdc();
    private final MockOAuth2Server provider = new MockOAuth2Server();
    private final CanopyProcess process = new CanopyProcess().forQuickTests();
    private final Mailbox mail = new Mailbox().start();
    private final Server database;
    private final ApiClient api;

    CompanyCanopy() throws Exception {
        System.setProperty("h2.bindAddress", "127.0.0.1");
        database = Server.createTcpServer("-tcpPort", String.valueOf(Scratch.freePort()), "-ifNotExists")
                .start();
        provider.start(InetAddress.getLoopbackAddress(), 0);
        Files.writeString(
                Files.createDirectories(languages()).resolve("phrases_fr.properties"),
                "signIn.title=Se connecter\nhome.heading=Vos réseaux {7}\n");
        api = ApiClient.asAdmin(process.with("CANOPY_OIDC_ISSUER", provider.issuerUrl("company"))
                .with("CANOPY_OIDC_CLIENT_ID", "canopy")
                .with("CANOPY_OIDC_CLIENT_SECRET", "the client's secret")
                .with("CANOPY_KERBEROS_KEYTAB", kdc.keytab())
                .with("CANOPY_LEASE_SECONDS", LEASE.toSeconds())
                .with(mail.settings())
                .with("CANOPY_DB_URL", databaseUrl())
                .with("CANOPY_DB_MIGRATE", "auto")
                .start());
    }

    public RunningCanopy canopy() {
        return api.canopy();
    }

    public ApiClient api() {
        return api;
    }

    public Mailbox mail() {
        return mail;
    }

    public Kdc kdc() {
        return kdc;
    }

    public MockOAuth2Server provider() {
        return provider;
    }

    public Path languages() {
        return process.data().resolve("languages");
    }

    public String log() throws IOException {
        return process.log();
    }

    /** Does what a DBA might, behind Canopy's back. */
    public void execute(String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(databaseUrl(), "canopy", "");
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    @Override
    public void close() throws Exception {
        try (kdc;
                mail;
                process) {
            Files.writeString(Distribution.HOME.resolveSibling("company-canopy.log"), process.log());
        } finally {
            provider.shutdown();
            database.stop();
        }
    }

    private String databaseUrl() {
        return "jdbc:h2:tcp://127.0.0.1:" + database.getPort() + "/mem:company;DB_CLOSE_DELAY=-1";
    }
}
