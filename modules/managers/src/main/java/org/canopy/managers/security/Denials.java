package org.canopy.managers.security;

import jakarta.annotation.Priority;
import jakarta.inject.Inject;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import org.canopy.dto.access.SecurityEventDto;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.RefusalException;
import org.canopy.managers.generic.Gate;
import org.jspecify.annotations.Nullable;

/** Logs what a manager denies. It stands outside the transaction, and managers that call each other log once. */
@Gate
@Interceptor
@Priority(Interceptor.Priority.PLATFORM_BEFORE + 100)
public class Denials {
    private static final ThreadLocal<Boolean> INSIDE = ThreadLocal.withInitial(() -> false);

    @Inject
    SecurityLog log;

    @AroundInvoke
    @Nullable
    Object watch(InvocationContext call) throws Exception {
        Object[] arguments = call.getParameters();
        if (INSIDE.get()
                || arguments == null
                || arguments.length == 0
                || !(arguments[0] instanceof WorkContext context)) {
            return call.proceed();
        }
        INSIDE.set(true);
        try {
            return call.proceed();
        } catch (RefusalException e) {
            if (e.isDenial()) {
                log.addApart(
                        SecurityEventDto.Event.ACCESS_REFUSED,
                        context.actor().login(),
                        context.origin(),
                        e.summary().toString());
            }
            throw e;
        } finally {
            INSIDE.remove();
        }
    }
}
