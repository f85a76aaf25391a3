package org.canopy.entities.access;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import org.canopy.entities.generic.BaseEntity;

/** It is a history itself, so it has none. */
@Entity(name = "SecurityEvent")
@Table(name = "security_events")
public class SecurityEventEntity extends BaseEntity {
    @Column(name = "happened_at")
    private Instant at;

    private String event;
    private String login;
    private String detail;
    private String address;
    private String request;

    public Instant getAt() {
        return at;
    }

    public void setAt(Instant at) {
        this.at = at;
    }

    public String getEvent() {
        return event;
    }

    public void setEvent(String event) {
        this.event = event;
    }

    public String getLogin() {
        return login;
    }

    public void setLogin(String login) {
        this.login = login;
    }

    public String getDetail() {
        return detail;
    }

    public void setDetail(String detail) {
        this.detail = detail;
    }

    public String getAddress() {
        return address;
    }

    public void setAddress(String address) {
        this.address = address;
    }

    public String getRequest() {
        return request;
    }

    public void setRequest(String request) {
        this.request = request;
    }
}
