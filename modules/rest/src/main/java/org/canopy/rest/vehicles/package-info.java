/** What a vehicle answers beyond its record. */
@NullMarked
package org.canopy.rest.vehicles;

import org.jspecify.annotations.NullMarked;
