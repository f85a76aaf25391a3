package org.canopy.entities.notices;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.canopy.entities.generic.BaseEntity;
import org.jspecify.annotations.Nullable;

@Entity(name = "Watch")
@Table(name = "watches")
public class WatchEntity extends BaseEntity {

    private long userId;
    private long siteId;
    private long busId;
    private @Nullable Long nodeId;

    public long getUserId() {
        return userId;
    }

    public void setUserId(long userId) {
        this.userId = userId;
    }

    public long getSiteId() {
        return siteId;
    }

    public void setSiteId(long siteId) {
        this.siteId = siteId;
    }

    public long getBusId() {
        return busId;
    }

    public void setBusId(long busId) {
        this.busId = busId;
    }

    public @Nullable Long getNodeId() {
        return nodeId;
    }

    public void setNodeId(@Nullable Long nodeId) {
        this.nodeId = nodeId;
    }
}
