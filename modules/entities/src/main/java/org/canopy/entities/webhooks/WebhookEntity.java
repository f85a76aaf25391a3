package org.canopy.entities.webhooks;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import org.canopy.entities.generic.BaseEntity;
import org.hibernate.envers.Audited;
import org.hibernate.envers.NotAudited;
import org.jspecify.annotations.Nullable;

@Entity(name = "Webhook")
@Table(name = "webhooks")
@Audited
public class WebhookEntity extends BaseEntity {

    private String name;
    private String url;

    @NotAudited
    private String secret;

    private @Nullable Instant secretSetAt;
    private boolean onRevisions;
    private boolean onReleases;
    private boolean onRequests;
    private boolean active;

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getUrl() {
        return url;
    }

    public void setUrl(String url) {
        this.url = url;
    }

    public String getSecret() {
        return secret;
    }

    public void setSecret(String secret) {
        this.secret = secret;
    }

    public boolean isOnRevisions() {
        return onRevisions;
    }

    public void setOnRevisions(boolean onRevisions) {
        this.onRevisions = onRevisions;
    }

    public boolean isOnReleases() {
        return onReleases;
    }

    public void setOnReleases(boolean onReleases) {
        this.onReleases = onReleases;
    }

    public boolean isOnRequests() {
        return onRequests;
    }

    public void setOnRequests(boolean onRequests) {
        this.onRequests = onRequests;
    }

    public boolean isActive() {
        return active;
    }

    public void setActive(boolean active) {
        this.active = active;
    }

    public @Nullable Instant getSecretSetAt() {
        return secretSetAt;
    }

    public void setSecretSetAt(@Nullable Instant secretSetAt) {
        this.secretSetAt = secretSetAt;
    }
}
