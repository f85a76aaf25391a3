package org.canopy.web.frame;

import jakarta.enterprise.context.SessionScoped;
import java.io.Serializable;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The change requests in whose drafts the user has been during this session. Records can be copied into those. */
@SessionScoped
public class OpenedDrafts implements Serializable {

    private final Set<Long> requestIds = ConcurrentHashMap.newKeySet();

    public Set<Long> requestIds() {
        return Set.copyOf(requestIds);
    }

    void add(long requestId) {
        requestIds.add(requestId);
    }
}
