/** The tables of vehicles, and what keeps them in step with their buses. */
@NullMarked
package org.canopy.managers.vehicles;

import org.jspecify.annotations.NullMarked;
