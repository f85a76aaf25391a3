package org.canopy.managers.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.canopy.dao.access.TokenController;
import org.canopy.dto.access.IssuedToken;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.SecurityEventDto;
import org.canopy.dto.access.TokenDto;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.jspecify.annotations.Nullable;

/** Everyone manages their own tokens. System administrators can also see and revoke those of others. */
@ApplicationScoped
public class TokenManager extends GenericManager<TokenDto> {
    @Inject
    TokenController tokens;

    @Inject
    SecurityLog log;

    public TokenManager() {
        super(new Policy(Right.ADMINISTER_SYSTEM, Right.SIGNED_IN, Right.SIGNED_IN, Right.SIGNED_IN));
    }

    /** Creates a token for the context's user. This is the only time that anyone learns its secret. */
    public IssuedToken issue(WorkContext context, Values values) {
        String secret = TokenSecrets.next();
        TokenDto token = create(context, values, draft -> insert(draft, secret));
        follow(context, null, token);
        return new IssuedToken(token, secret);
    }

    /** Use {@link #issue}, which hands out the secret. */
    @Override
    public TokenDto create(WorkContext context, Values values) {
        return issue(context, values).record();
    }

    private TokenDto insert(TokenDto token, String secret) {
        if (token.isExpiredAt(token.createdAt())) {
            throw invalid("expiresOn", "token.expired");
        }
        return tokens.saveWithSecret(token, TokenSecrets.hash(secret));
    }

    @Override
    protected void follow(WorkContext context, @Nullable TokenDto before, TokenDto after) {
        log.addChange(SecurityEventDto.Event.TOKEN_CHANGED, context, type(), before, after);
    }

    @Override
    protected void remove(WorkContext context, TokenDto token) {
        log.addChange(SecurityEventDto.Event.TOKEN_CHANGED, context, type(), token, null);
        super.remove(context, token);
    }

    @Override
    protected Filter reach(WorkContext context) {
        return context.actor().ownsAt("userId");
    }

    @Override
    protected Values complete(WorkContext context, @Nullable TokenDto before, Values values) {
        return before != null
                ? values
                : values.with("userId", context.actor().userId())
                        .with("createdAt", Instant.now().truncatedTo(ChronoUnit.MILLIS));
    }
}
