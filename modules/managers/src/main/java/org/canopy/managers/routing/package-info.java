/** How signals travel through a vehicle. Plain Java, on any state of the records. */
@NullMarked
package org.canopy.managers.routing;

import org.jspecify.annotations.NullMarked;
