package org.canopy.server.support;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.PrivilegedExceptionAction;
import java.util.Base64;
import java.util.Map;
import javax.security.auth.Subject;
import javax.security.auth.login.AppConfigurationEntry;
import javax.security.auth.login.Configuration;
import javax.security.auth.login.LoginContext;
import org.apache.kerby.kerberos.kerb.KrbException;
import org.apache.kerby.kerberos.kerb.server.SimpleKdcServer;
import org.ietf.jgss.GSSContext;
import org.ietf.jgss.GSSManager;
import org.ietf.jgss.GSSName;
import org.ietf.jgss.Oid;

/** A real Kerberos KDC on loopback, and the part of a Windows machine that gets tickets from it. */
public final class Kdc implements AutoCloseable {

    public static final String CANOPY = "HTTP/canopy.plant.test@PLANT.TEST";
    public static final String OTHER_SERVICE = "HTTP/wiki.plant.test@PLANT.TEST";

    private final Path folder = Scratch.folder();
    private final SimpleKdcServer server = new SimpleKdcServer();

    public Kdc() throws KrbException {
        server.setWorkDir(folder.toFile());
        server.setKdcRealm("PLANT.TEST");
        server.setKdcHost("127.0.0.1");
        server.setKdcTcpPort(Scratch.freePort());
        server.setAllowUdp(false);
        server.init();
        server.start();
        server.createPrincipal(OTHER_SERVICE);
        server.createPrincipal(CANOPY);
        server.exportPrincipal(CANOPY, keytab().toFile());
    }

    public Path keytab() {
        return folder.resolve("canopy.keytab");
    }

    /** The Authorization header of a user's browser. It works once. */
    public String negotiate(String user, String service) throws Exception {
        Path keys = folder.resolve(user + ".keytab");
        if (!Files.exists(keys)) {
            server.createAndExportPrincipals(keys.toFile(), user + "@PLANT.TEST");
        }
        Map<String, String> options = Map.of(
                "principal",
                user + "@PLANT.TEST",
                "useKeyTab",
                "true",
                "keyTab",
                keys.toString(),
                "refreshKrb5Config",
                "true");
        LoginContext login = new LoginContext("", null, null, new Configuration() {
            @Override
            public AppConfigurationEntry[] getAppConfigurationEntry(String name) {
                return new AppConfigurationEntry[] {
                    new AppConfigurationEntry(
                            "com.sun.security.auth.module.Krb5LoginModule",
                            AppConfigurationEntry.LoginModuleControlFlag.REQUIRED,
                            options)
                };
            }
        });
        login.login();
        byte[] token = Subject.doAs(login.getSubject(), (PrivilegedExceptionAction<byte[]>) () -> {
            GSSManager gss = GSSManager.getInstance();
            return gss.createContext(
                            gss.createName(service, GSSName.NT_USER_NAME),
                            new Oid("1.3.6.1.5.5.2"),
                            null,
                            GSSContext.DEFAULT_LIFETIME)
                    .initSecContext(new byte[0], 0, 0);
        });
        return "Negotiate " + Base64.getEncoder().encodeToString(token);
    }

    @Override
    public void close() throws KrbException {
        server.stop();
        Scratch.delete(folder);
    }
}
