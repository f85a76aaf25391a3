/** The tables of vehicles. */
@NullMarked
package org.canopy.entities.vehicles;

import org.jspecify.annotations.NullMarked;
