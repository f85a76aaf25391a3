/** Change requests. */
@NullMarked
package org.canopy.entities.requests;

import org.jspecify.annotations.NullMarked;
