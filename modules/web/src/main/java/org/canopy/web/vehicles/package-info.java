/** The pages of vehicles, and what they add to those of buses. */
@NullMarked
package org.canopy.web.vehicles;

import org.jspecify.annotations.NullMarked;
