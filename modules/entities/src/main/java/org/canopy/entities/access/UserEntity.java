package org.canopy.entities.access;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import org.canopy.entities.generic.BaseEntity;
import org.hibernate.envers.Audited;
import org.hibernate.envers.NotAudited;
import org.jspecify.annotations.Nullable;

@Entity(name = "User")
@Table(name = "users")
@Audited
public class UserEntity extends BaseEntity {
    private String login;
    private String name;
    private String mail;

    @NotAudited
    private @Nullable String passwordHash;

    private @Nullable Instant passwordSetAt;
    private String account;

    @NotAudited
    @SuppressWarnings("UnusedVariable") // Only queries read it.
    private @Nullable String companySubject;

    private boolean active;
    private boolean systemAdmin;

    public String getLogin() {
        return login;
    }

    public void setLogin(String login) {
        this.login = login;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getMail() {
        return mail;
    }

    public void setMail(String mail) {
        this.mail = mail;
    }

    public @Nullable String getPasswordHash() {
        return passwordHash;
    }

    public void setPasswordHash(@Nullable String passwordHash) {
        this.passwordHash = passwordHash;
    }

    public @Nullable Instant getPasswordSetAt() {
        return passwordSetAt;
    }

    public void setPasswordSetAt(@Nullable Instant passwordSetAt) {
        this.passwordSetAt = passwordSetAt;
    }

    public String getAccount() {
        return account;
    }

    public void setAccount(String account) {
        this.account = account;
    }

    public void setCompanySubject(String companySubject) {
        this.companySubject = companySubject;
    }

    public boolean isActive() {
        return active;
    }

    public void setActive(boolean active) {
        this.active = active;
    }

    public boolean isSystemAdmin() {
        return systemAdmin;
    }

    public void setSystemAdmin(boolean systemAdmin) {
        this.systemAdmin = systemAdmin;
    }
}
