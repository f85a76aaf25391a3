package org.canopy.dao.access;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.access.TokenDto;
import org.canopy.entities.access.TokenEntity;
import org.canopy.entities.access.TokenEntity_;

@ApplicationScoped
public class TokenController extends GenericController<TokenEntity, TokenDto> {
    public TokenController() {
        super(TokenEntity.class, TokenDto.class);
    }

    public TokenDto saveWithSecret(TokenDto token, String secretHash) {
        return save(token, entity -> entity.setSecretHash(secretHash));
    }

    public Optional<TokenDto> withSecret(String secretHash) {
        return rows().firstWith(TokenEntity_.secretHash, secretHash).flatMap(token -> find(token.getId()));
    }
}
