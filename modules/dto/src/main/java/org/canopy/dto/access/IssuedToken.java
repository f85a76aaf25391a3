package org.canopy.dto.access;

public record IssuedToken(TokenDto record, String secret) {
    @Override
    public String toString() {
        return record.toString();
    }
}
