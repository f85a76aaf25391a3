package org.canopy.rest.request;

import org.canopy.dto.exchange.PreviewToken;

/** How a script says which dry run it has confirmed. */
public final class PreviewOptions {
    public static final Option PLAN =
            Option.text("plan", "That of a dry run. The write is refused if it would be another by now.");
    public static final Option BASE_REVISION = Option.number(
            "baseRevision", "That of a dry run. The write is refused if one of its buses has changed since.");

    private PreviewOptions() {}

    public static PreviewToken tokenIn(Parameters given) {
        return new PreviewToken(given.get(PLAN), given.number(BASE_REVISION));
    }
}
