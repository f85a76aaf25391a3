/** Where a request comes in, and how it finds its route. */
@NullMarked
package org.canopy.rest.entry;

import org.jspecify.annotations.NullMarked;
