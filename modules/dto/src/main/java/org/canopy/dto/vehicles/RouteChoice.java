package org.canopy.dto.vehicles;

import java.util.List;
import org.canopy.dto.schema.Table;

/**
 * Which suggestions to accept.
 *
 * @param all also every one that is not ambiguous
 */
@Table(value = "route-choice", label = "all")
public record RouteChoice(boolean all, List<RouteSuggestion.Ends> routes) {}
