package org.canopy.server.managers;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Alternative;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.canopy.dao.network.NetworkController;
import org.canopy.dao.network.StoredNetwork;
import org.canopy.dto.schema.LanguageChoice;

/** Lets a test act in the middle of an export: after the bus is read, and before its network is. */
@Alternative
@Priority(1)
@ApplicationScoped
public class PausingNetworks extends NetworkController {
    private final AtomicReference<Runnable> pause = new AtomicReference<>();

    public void beforeNextLoad(Runnable action) {
        pause.set(action);
    }

    @Override
    public StoredNetwork load(long busId, LanguageChoice languages) {
        Optional.ofNullable(pause.getAndSet(null)).ifPresent(Runnable::run);
        return super.load(busId, languages);
    }
}
