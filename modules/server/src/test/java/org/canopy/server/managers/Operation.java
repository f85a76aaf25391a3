package org.canopy.server.managers;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.NotFoundException;

/**
 * A call of a manager, and what it takes.
 *
 * @param name such as {@code ImportManager.commit}
 * @param sight without it, the subject does not exist for the user
 * @param call answers false, 0 or something empty if it has found nothing
 */
record Operation(String name, Right sight, Right right, Function<WorkContext, Object> call) {

    static Operation reading(String name, Right sight, Function<WorkContext, Object> call) {
        return new Operation(name, sight, sight, call);
    }

    /** Only a refusal says that it has failed. */
    static Operation doing(String name, Right sight, Right right, Consumer<WorkContext> call) {
        return new Operation(name, sight, right, user -> {
            call.accept(user);
            return true;
        });
    }

    Standing.Outcome expectedOf(Predicate<Right> has) {
        return !has.test(sight)
                ? Standing.Outcome.NOT_FOUND
                : has.test(right) ? Standing.Outcome.DONE : Standing.Outcome.FORBIDDEN;
    }

    void run(WorkContext user) {
        if (List.of(false, 0L, Optional.empty(), List.of(), Map.of()).contains(call.apply(user))) {
            throw new NotFoundException(Phrase.of("value.empty"));
        }
    }
}
