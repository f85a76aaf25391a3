/** Vehicles: their buses, ECUs, routes and variants. */
@NullMarked
package org.canopy.dto.vehicles;

import org.jspecify.annotations.NullMarked;
