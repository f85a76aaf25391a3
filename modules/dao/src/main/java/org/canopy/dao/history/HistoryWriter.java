package org.canopy.dao.history;

import org.hibernate.boot.Metadata;
import org.hibernate.boot.spi.BootstrapContext;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.envers.boot.internal.EnversService;
import org.hibernate.envers.event.spi.EnversPostCollectionRecreateEventListenerImpl;
import org.hibernate.envers.event.spi.EnversPostDeleteEventListenerImpl;
import org.hibernate.envers.event.spi.EnversPostInsertEventListenerImpl;
import org.hibernate.envers.event.spi.EnversPostUpdateEventListenerImpl;
import org.hibernate.envers.event.spi.EnversPreCollectionRemoveEventListenerImpl;
import org.hibernate.envers.event.spi.EnversPreCollectionUpdateEventListenerImpl;
import org.hibernate.envers.event.spi.EnversPreUpdateEventListenerImpl;
import org.hibernate.event.service.spi.EventListenerRegistry;
import org.hibernate.event.spi.EventType;
import org.hibernate.event.spi.PostCollectionRecreateEvent;
import org.hibernate.event.spi.PostDeleteEvent;
import org.hibernate.event.spi.PostInsertEvent;
import org.hibernate.event.spi.PostUpdateEvent;
import org.hibernate.event.spi.PreCollectionRemoveEvent;
import org.hibernate.event.spi.PreCollectionUpdateEvent;
import org.hibernate.integrator.spi.Integrator;
import org.hibernate.service.spi.SessionFactoryServiceRegistry;

/** Registers Envers' listeners, and keeps from them what concerns {@link NewRows}. */
public class HistoryWriter implements Integrator {

    @Override
    public void integrate(Metadata metadata, BootstrapContext bootstrap, SessionFactoryImplementor factory) {
        EnversService envers = factory.getServiceRegistry().requireService(EnversService.class);
        EventListenerRegistry listeners = factory.getServiceRegistry().requireService(EventListenerRegistry.class);
        NewRows newRows = new NewRows(envers);
        listenToRows(listeners, envers, newRows);
        listenToCollections(listeners, envers, newRows);
    }

    @Override
    public void disintegrate(SessionFactoryImplementor factory, SessionFactoryServiceRegistry services) {}

    private static void listenToRows(EventListenerRegistry listeners, EnversService envers, NewRows newRows) {
        listeners.appendListeners(EventType.POST_INSERT, new EnversPostInsertEventListenerImpl(envers) {
            @Override
            public void onPostInsert(PostInsertEvent event) {
                if (!newRows.add(event)) {
                    super.onPostInsert(event);
                }
            }
        });
        listeners.appendListeners(EventType.PRE_UPDATE, new EnversPreUpdateEventListenerImpl(envers));
        listeners.appendListeners(EventType.POST_UPDATE, new EnversPostUpdateEventListenerImpl(envers) {
            @Override
            public void onPostUpdate(PostUpdateEvent event) {
                if (!newRows.contains(event)) {
                    super.onPostUpdate(event);
                }
            }
        });
        listeners.appendListeners(EventType.POST_DELETE, new EnversPostDeleteEventListenerImpl(envers) {
            @Override
            public void onPostDelete(PostDeleteEvent event) {
                if (!newRows.remove(event)) {
                    super.onPostDelete(event);
                }
            }
        });
    }

    private static void listenToCollections(EventListenerRegistry listeners, EnversService envers, NewRows newRows) {
        listeners.appendListeners(
                EventType.POST_COLLECTION_RECREATE, new EnversPostCollectionRecreateEventListenerImpl(envers) {
                    @Override
                    public void onPostRecreateCollection(PostCollectionRecreateEvent event) {
                        if (!newRows.containsOwner(event)) {
                            super.onPostRecreateCollection(event);
                        }
                    }
                });
        listeners.appendListeners(
                EventType.PRE_COLLECTION_UPDATE, new EnversPreCollectionUpdateEventListenerImpl(envers) {
                    @Override
                    public void onPreUpdateCollection(PreCollectionUpdateEvent event) {
                        if (!newRows.containsOwner(event)) {
                            super.onPreUpdateCollection(event);
                        }
                    }
                });
        listeners.appendListeners(
                EventType.PRE_COLLECTION_REMOVE, new EnversPreCollectionRemoveEventListenerImpl(envers) {
                    @Override
                    public void onPreRemoveCollection(PreCollectionRemoveEvent event) {
                        if (!newRows.containsOwner(event)) {
                            super.onPreRemoveCollection(event);
                        }
                    }
                });
    }
}
