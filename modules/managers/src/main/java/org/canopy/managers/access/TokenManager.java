package org.canopy.managers.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.canopy.dao.access.TokenController;
import org.canopy.dto.access.IssuedToken;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.SecurityEventDto;
import org.canopy.dto.access.TokenDto;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.Problem;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.RowChange;
import org.canopy.managers.generic.Faults;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.canopy.managers.security.SecurityLog;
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
        TokenDto token = create(
                context,
                values,
                (write, created) -> write.insertWith(
                        type(), created, checked -> tokens.saveWithSecret(checked, TokenSecrets.hash(secret))));
        return new IssuedToken(token, secret);
    }

    /** Use {@link #issue}, which hands out the secret. */
    @Override
    public TokenDto create(WorkContext context, Values values) {
        return issue(context, values).record();
    }

    @Override
    protected List<Problem> faultsOf(WorkContext context, @Nullable TokenDto before, TokenDto after) {
        return before == null && after.isExpiredAt(after.createdAt())
                ? new Faults().add("expiresOn", "token.expired").all()
                : List.of();
    }

    @Override
    public void written(WorkContext context, List<RowChange<TokenDto>> changes) {
        changes.forEach(change ->
                log.addChange(SecurityEventDto.Event.TOKEN_CHANGED, context, type(), change.before(), change.after()));
    }

    @Override
    protected Filter reach(WorkContext context) {
        return context.actor().ownsAt("userId");
    }

    @Override
    public Values complete(WorkContext context, @Nullable TokenDto before, Values values) {
        return before != null
                ? values
                : values.with("userId", context.actor().userId())
                        .with("createdAt", Instant.now().truncatedTo(ChronoUnit.MILLIS));
    }
}
