package org.canopy.entities.requests;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.canopy.entities.generic.BaseEntity;
import org.jspecify.annotations.Nullable;

@Entity(name = "Participant")
@Table(name = "participants")
public class ParticipantEntity extends BaseEntity {

    private long requestId;
    private long userId;
    private String login;
    private String name;
    private boolean editor;
    private boolean asked;
    private @Nullable String vote;

    public long getRequestId() {
        return requestId;
    }

    public void setRequestId(long requestId) {
        this.requestId = requestId;
    }

    public long getUserId() {
        return userId;
    }

    public void setUserId(long userId) {
        this.userId = userId;
    }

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

    public boolean isEditor() {
        return editor;
    }

    public void setEditor(boolean editor) {
        this.editor = editor;
    }

    public boolean isAsked() {
        return asked;
    }

    public void setAsked(boolean asked) {
        this.asked = asked;
    }

    public @Nullable String getVote() {
        return vote;
    }

    public void setVote(@Nullable String vote) {
        this.vote = vote;
    }
}
