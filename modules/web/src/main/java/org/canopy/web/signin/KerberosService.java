package org.canopy.web.signin;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.PrivilegedActionException;
import java.security.PrivilegedExceptionAction;
import java.util.Base64;
import java.util.Optional;
import javax.security.auth.Subject;
import javax.security.auth.kerberos.KeyTab;
import org.canopy.dto.access.Account;
import org.canopy.dto.access.CompanyIdentity;
import org.canopy.managers.config.Variables;
import org.ietf.jgss.GSSContext;
import org.ietf.jgss.GSSCredential;
import org.ietf.jgss.GSSException;
import org.ietf.jgss.GSSManager;
import org.ietf.jgss.Oid;

/** Checks SPNEGO tokens against the service's keytab, with the JDK's GSS-API. That needs no word with the KDC. */
record KerberosService(Path keytab) {

    private static final String SPNEGO = "1.3.6.1.5.5.2";

    KerberosService {
        if (!Files.isRegularFile(keytab) || !Files.isReadable(keytab)) {
            throw new IllegalStateException("CANOPY_KERBEROS_KEYTAB names no file that Canopy can read: " + keytab);
        }
    }

    static Optional<KerberosService> ofSettings() {
        return Variables.text("CANOPY_KERBEROS_KEYTAB").map(Path::of).map(KerberosService::new);
    }

    CompanyIdentity identify(String base64Token) throws SignInFailure {
        Subject service = new Subject();
        service.getPrivateCredentials().add(KeyTab.getUnboundInstance(keytab.toFile()));
        try {
            byte[] token = Base64.getDecoder().decode(base64Token);
            String principal = Subject.doAs(service, (PrivilegedExceptionAction<String>) () -> clientOf(token));
            String login = principal.replaceFirst("@[^@]*$", "");
            return new CompanyIdentity(Account.KERBEROS, principal, login, login, "");
        } catch (PrivilegedActionException e) {
            throw e.getException() instanceof SignInFailure failure ? failure : new SignInFailure(e.getException());
        } catch (RuntimeException e) {
            // The JDK's parser throws all kinds of these at a garbled token.
            throw new SignInFailure("The token is malformed");
        }
    }

    private static String clientOf(byte[] token) throws GSSException, SignInFailure {
        GSSManager gss = GSSManager.getInstance();
        GSSContext context = gss.createContext(gss.createCredential(
                null, GSSCredential.INDEFINITE_LIFETIME, new Oid(SPNEGO), GSSCredential.ACCEPT_ONLY));
        try {
            context.acceptSecContext(token, 0, token.length);
            if (!context.isEstablished() || context.getSrcName().toString().startsWith("WELLKNOWN/ANONYMOUS@")) {
                throw new SignInFailure("The browser has no ticket of a user for this service");
            }
            return context.getSrcName().toString();
        } finally {
            context.dispose();
        }
    }
}
