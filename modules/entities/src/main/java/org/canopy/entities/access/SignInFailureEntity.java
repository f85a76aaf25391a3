package org.canopy.entities.access;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** How often a login has had a wrong password of late. It has no history. */
@Entity(name = "SignInFailure")
@Table(name = "sign_in_failures")
public class SignInFailureEntity {
    @Id
    private int slot;

    private int failures;
    private Instant lastAt;

    protected SignInFailureEntity() {}

    public SignInFailureEntity(int slot, int failures, Instant lastAt) {
        this.slot = slot;
        this.failures = failures;
        this.lastAt = lastAt;
    }

    public int getFailures() {
        return failures;
    }

    public Instant getLastAt() {
        return lastAt;
    }
}
