package org.canopy.dao.history;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hibernate.action.spi.AfterTransactionCompletionProcess;
import org.hibernate.action.spi.BeforeTransactionCompletionProcess;
import org.hibernate.boot.Metadata;
import org.hibernate.boot.spi.BootstrapContext;
import org.hibernate.engine.spi.CollectionEntry;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.envers.RevisionType;
import org.hibernate.envers.boot.internal.EnversService;
import org.hibernate.envers.event.spi.EnversPostCollectionRecreateEventListenerImpl;
import org.hibernate.envers.event.spi.EnversPostDeleteEventListenerImpl;
import org.hibernate.envers.event.spi.EnversPostInsertEventListenerImpl;
import org.hibernate.envers.event.spi.EnversPostUpdateEventListenerImpl;
import org.hibernate.envers.event.spi.EnversPreCollectionRemoveEventListenerImpl;
import org.hibernate.envers.event.spi.EnversPreCollectionUpdateEventListenerImpl;
import org.hibernate.envers.event.spi.EnversPreUpdateEventListenerImpl;
import org.hibernate.event.service.spi.EventListenerRegistry;
import org.hibernate.event.spi.AbstractCollectionEvent;
import org.hibernate.event.spi.EventSource;
import org.hibernate.event.spi.EventType;
import org.hibernate.event.spi.PostCollectionRecreateEvent;
import org.hibernate.event.spi.PostDeleteEvent;
import org.hibernate.event.spi.PostInsertEvent;
import org.hibernate.event.spi.PostUpdateEvent;
import org.hibernate.event.spi.PreCollectionRemoveEvent;
import org.hibernate.event.spi.PreCollectionUpdateEvent;
import org.hibernate.integrator.spi.Integrator;
import org.hibernate.persister.collection.CollectionPersister;
import org.hibernate.service.spi.SessionFactoryServiceRegistry;

/** Registers Envers' listeners, and keeps from them what concerns {@link CopiedRows}. */
public class HistoryWriter implements Integrator {
    /** By session, which lasts as long as its transaction. */
    private final Map<EventSource, CopiedRows> copied = new ConcurrentHashMap<>();

    @Override
    public void integrate(Metadata metadata, BootstrapContext bootstrap, SessionFactoryImplementor factory) {
        EnversService envers = factory.getServiceRegistry().requireService(EnversService.class);
        EventListenerRegistry listeners = factory.getServiceRegistry().requireService(EventListenerRegistry.class);

        listenToRows(listeners, envers);
        listenToCollections(listeners, envers);
    }

    @Override
    public void disintegrate(SessionFactoryImplementor factory, SessionFactoryServiceRegistry services) {}

    private void listenToRows(EventListenerRegistry listeners, EnversService envers) {
        listeners.appendListeners(EventType.POST_INSERT, new EnversPostInsertEventListenerImpl(envers) {
            @Override
            public void onPostInsert(PostInsertEvent event) {
                if (!rowsOf(event.getSession(), envers).add(event.getPersister(), event.getId(), RevisionType.ADD)) {
                    super.onPostInsert(event);
                }
            }
        });
        listeners.appendListeners(EventType.PRE_UPDATE, new EnversPreUpdateEventListenerImpl(envers));
        listeners.appendListeners(EventType.POST_UPDATE, new EnversPostUpdateEventListenerImpl(envers) {
            @Override
            public void onPostUpdate(PostUpdateEvent event) {
                if (!rowsOf(event.getSession(), envers).add(event.getPersister(), event.getId(), RevisionType.MOD)) {
                    super.onPostUpdate(event);
                }
            }
        });
        listeners.appendListeners(EventType.POST_DELETE, new EnversPostDeleteEventListenerImpl(envers) {
            @Override
            public void onPostDelete(PostDeleteEvent event) {
                if (!rowsOf(event.getSession(), envers).add(event.getPersister(), event.getId(), RevisionType.DEL)) {
                    super.onPostDelete(event);
                }
            }
        });
    }

    private void listenToCollections(EventListenerRegistry listeners, EnversService envers) {
        listeners.appendListeners(
                EventType.POST_COLLECTION_RECREATE, new EnversPostCollectionRecreateEventListenerImpl(envers) {
                    @Override
                    public void onPostRecreateCollection(PostCollectionRecreateEvent event) {
                        if (!isCopied(event, envers)) {
                            super.onPostRecreateCollection(event);
                        }
                    }
                });
        listeners.appendListeners(
                EventType.PRE_COLLECTION_UPDATE, new EnversPreCollectionUpdateEventListenerImpl(envers) {
                    @Override
                    public void onPreUpdateCollection(PreCollectionUpdateEvent event) {
                        if (!isCopied(event, envers)) {
                            super.onPreUpdateCollection(event);
                        }
                    }
                });
        listeners.appendListeners(
                EventType.PRE_COLLECTION_REMOVE, new EnversPreCollectionRemoveEventListenerImpl(envers) {
                    @Override
                    public void onPreRemoveCollection(PreCollectionRemoveEvent event) {
                        if (!isCopied(event, envers)) {
                            super.onPreRemoveCollection(event);
                        }
                    }
                });
    }

    private boolean isCopied(AbstractCollectionEvent event, EnversService envers) {
        EventSource session = event.getSession();
        Object ownerId = event.getAffectedOwnerIdOrNull();
        if (ownerId == null) {
            return false;
        }
        CollectionEntry entry = session.getPersistenceContextInternal().getCollectionEntry(event.getCollection());
        CollectionPersister collection = requireNonNullElse(entry.getLoadedPersister(), entry.getCurrentPersister());
        return rowsOf(session, envers)
                .addEntries(
                        session.getFactory()
                                .getMappingMetamodel()
                                .getEntityDescriptor(event.getAffectedOwnerEntityName()),
                        ownerId,
                        collection.getRole());
    }

    private CopiedRows rowsOf(EventSource session, EnversService envers) {
        return copied.computeIfAbsent(session, first -> {
            CopiedRows rows = new CopiedRows(envers);
            BeforeTransactionCompletionProcess commit = same -> rows.copy(session);
            AfterTransactionCompletionProcess end = (committed, same) -> copied.remove(session);
            session.getActionQueue().registerProcess(commit);
            session.getActionQueue().registerProcess(end);
            return rows;
        });
    }
}
