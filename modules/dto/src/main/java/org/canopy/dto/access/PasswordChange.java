package org.canopy.dto.access;

import static org.canopy.dto.schema.Access.Mode.WRITE_ONLY;

import jakarta.validation.constraints.Size;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Table;

/** A user's own change of their password. */
@Table(value = "password-changes", label = "currentPassword")
public record PasswordChange(
        @Access(WRITE_ONLY) @Size(max = 200) String currentPassword,
        @Access(WRITE_ONLY) @Size(min = 12, max = 200) String password,
        @Access(WRITE_ONLY) @Size(max = 200) String repeatedPassword) {

    @Override
    public String toString() {
        return "PasswordChange";
    }
}
