package org.canopy.dao.history;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.inject.spi.CDI;
import jakarta.transaction.TransactionScoped;
import java.io.Serializable;
import org.canopy.dto.access.WorkContext;
import org.canopy.entities.history.RevisionEntity;
import org.hibernate.envers.RevisionListener;
import org.jspecify.annotations.Nullable;

/** Says who makes the current transaction's revision. Envers asks at commit, and only if something changed. */
@TransactionScoped
public class RevisionStamp implements Serializable {
    private @Nullable WorkContext context;
    private String fileName = "";

    /** The context's place is where the change happens */
    public void set(WorkContext context) {
        this.context = context;
    }

    public void setFileName(String fileName) {
        this.fileName = fileName;
    }

    void putOn(RevisionEntity revision) {
        WorkContext author = requireNonNull(context, "A write went around the managers");
        revision.setUserId(author.actor().userId());
        revision.setLogin(author.actor().login());
        revision.setReason(author.reason());
        revision.setChannel(author.channel().name());
        revision.setFileName(fileName);
        revision.setSiteId(author.place().siteId());
        revision.setBusId(author.place().busId());
    }

    /** Envers creates this, outside CDI. */
    public static class Listener implements RevisionListener {
        @Override
        public void newRevision(Object revision) {
            CDI.current().select(RevisionStamp.class).get().putOn((RevisionEntity) revision);
        }
    }
}
