package org.canopy.rest.access;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.canopy.dto.access.IssuedToken;
import org.canopy.dto.access.TokenDto;
import org.canopy.managers.access.TokenManager;
import org.canopy.rest.generic.TableResource;
import org.canopy.rest.generic.TableServices;

/** Tokens are a table like any other, but for how one is made. */
public class TokenResource extends TableResource<TokenDto> {
    private final TokenManager tokens;

    public TokenResource(TokenManager tokens, TableServices services) {
        super(tokens, services);
        this.tokens = tokens;
    }

    /** Takes the password and not a token, or a leaked token could outlive its revocation in a new one. */
    @POST
    @Credentials(Credentials.Scheme.BASIC)
    @Override
    public Response create() {
        call().parameters().allowOnly(List.of());
        IssuedToken issued = tokens.issue(call().context(), newValues());
        ObjectNode body = (ObjectNode) call().toJson(issued.record());
        return created(issued.record(), body.put("token", issued.secret()));
    }
}
