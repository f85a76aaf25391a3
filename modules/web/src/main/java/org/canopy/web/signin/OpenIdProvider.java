package org.canopy.web.signin;

import static java.util.Objects.requireNonNullElse;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.AuthenticationResponse;
import com.nimbusds.openid.connect.sdk.AuthenticationResponseParser;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.util.Optional;
import java.util.stream.Stream;
import org.canopy.dto.access.Account;
import org.canopy.dto.access.CompanyIdentity;
import org.canopy.managers.config.Variables;
import org.jspecify.annotations.Nullable;

/** The company's OpenID provider. The Nimbus library speaks the code flow with it, with PKCE, state and nonce. */
final class OpenIdProvider {

    private static final int TIMEOUT_MS = 10_000;

    /** What has to be remembered while the browser is away. */
    record Attempt(URI callback, State state, Nonce nonce, CodeVerifier verifier) implements Serializable {

        Attempt(URI callback) {
            this(callback, new State(), new Nonce(), new CodeVerifier());
        }
    }

    private record Discovery(OIDCProviderMetadata metadata, IDTokenValidator validator) {}

    private final Issuer issuer;
    private final ClientSecretBasic client;
    private volatile @Nullable Discovery discovery;

    private OpenIdProvider(String issuer) {
        if (!issuer.matches("https://[^\\s?#]+|http://(localhost|127\\.0\\.0\\.1|\\[::1])([:/][^\\s?#]*)?")) {
            throw new IllegalStateException("CANOPY_OIDC_ISSUER must be an https address, not \"" + issuer + "\".");
        }
        this.issuer = new Issuer(issuer);
        client = new ClientSecretBasic(
                new ClientID(required("CANOPY_OIDC_CLIENT_ID")), new Secret(required("CANOPY_OIDC_CLIENT_SECRET")));
    }

    static Optional<OpenIdProvider> ofSettings() {
        return Variables.text("CANOPY_OIDC_ISSUER").map(OpenIdProvider::new);
    }

    /** Where to send the browser. */
    URI signInPage(Attempt attempt) throws SignInFailure {
        return new AuthenticationRequest.Builder(
                        ResponseType.CODE,
                        new Scope("openid", "profile", "email"),
                        client.getClientID(),
                        attempt.callback())
                .endpointURI(discovery().metadata().getAuthorizationEndpointURI())
                .state(attempt.state())
                .nonce(attempt.nonce())
                .codeChallenge(attempt.verifier(), CodeChallengeMethod.S256)
                .build()
                .toURI();
    }

    /** Takes the query with which the browser has come back. */
    CompanyIdentity identify(Attempt attempt, String query) throws SignInFailure {
        try {
            AuthenticationResponse answer =
                    AuthenticationResponseParser.parse(URI.create(attempt.callback() + "?" + query));
            if (!attempt.state().equals(answer.getState())) {
                throw new SignInFailure("The answer belongs to another attempt");
            }
            if (!answer.indicatesSuccess()) {
                throw new SignInFailure("The provider answered "
                        + answer.toErrorResponse().getErrorObject().getCode());
            }
            AuthorizationCodeGrant grant = new AuthorizationCodeGrant(
                    answer.toSuccessResponse().getAuthorizationCode(), attempt.callback(), attempt.verifier());
            return identityIn(redeem(grant, attempt.nonce()));
        } catch (GeneralException | IOException | BadJOSEException | JOSEException e) {
            throw new SignInFailure(e);
        } catch (IllegalArgumentException e) {
            // Its message would repeat the query, with the code in it.
            throw new SignInFailure("The answer is malformed");
        }
    }

    private IDTokenClaimsSet redeem(AuthorizationCodeGrant grant, Nonce nonce)
            throws SignInFailure, GeneralException, IOException, BadJOSEException, JOSEException {
        Discovery provider = discovery();
        HTTPRequest request = new TokenRequest.Builder(provider.metadata().getTokenEndpointURI(), client, grant)
                .build()
                .toHTTPRequest();
        request.setConnectTimeout(TIMEOUT_MS);
        request.setReadTimeout(TIMEOUT_MS);
        TokenResponse answer = OIDCTokenResponseParser.parse(request.send());
        if (answer instanceof OIDCTokenResponse tokens && tokens.getOIDCTokens().getIDToken() != null) {
            return provider.validator().validate(tokens.getOIDCTokens().getIDToken(), nonce);
        }
        throw new SignInFailure("The provider gave no ID token"
                + (answer.indicatesSuccess()
                        ? ""
                        : ": " + answer.toErrorResponse().getErrorObject().getCode()));
    }

    private static CompanyIdentity identityIn(IDTokenClaimsSet claims) {
        String subject = claims.getSubject().getValue();
        String mail = requireNonNullElse(claims.getStringClaim("email"), "");
        String login = Stream.of(claims.getStringClaim("preferred_username"), mail)
                .filter(name -> name != null && !name.isBlank())
                .findFirst()
                .orElse(subject);
        return new CompanyIdentity(
                Account.OIDC,
                claims.getIssuer() + " " + subject,
                login,
                requireNonNullElse(claims.getStringClaim("name"), ""),
                mail);
    }

    /** Asked at the first sign-in, so that Canopy starts while the provider is down. */
    private Discovery discovery() throws SignInFailure {
        Discovery known = discovery;
        if (known != null) {
            return known;
        }
        try {
            OIDCProviderMetadata metadata = OIDCProviderMetadata.resolve(issuer, TIMEOUT_MS, TIMEOUT_MS);
            var keys = JWKSourceBuilder.create(
                            metadata.getJWKSetURI().toURL(), new DefaultResourceRetriever(TIMEOUT_MS, TIMEOUT_MS))
                    .refreshAheadCache(false)
                    .build();
            known = new Discovery(
                    metadata,
                    new IDTokenValidator(
                            issuer,
                            client.getClientID(),
                            new JWSVerificationKeySelector<>(JWSAlgorithm.Family.SIGNATURE, keys),
                            null));
            discovery = known;
            return known;
        } catch (GeneralException | IOException e) {
            throw new SignInFailure(e);
        }
    }

    private static String required(String variable) {
        return Variables.text(variable)
                .orElseThrow(() -> new IllegalStateException("CANOPY_OIDC_ISSUER needs " + variable + " too."));
    }
}
