/** How pages, routes and managers fit their work into the server's memory. */
@NullMarked
package org.canopy.managers.capacity;

import org.jspecify.annotations.NullMarked;
