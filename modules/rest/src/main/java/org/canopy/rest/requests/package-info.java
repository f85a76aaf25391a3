/** Change requests and discussions. */
@NullMarked
package org.canopy.rest.requests;

import org.jspecify.annotations.NullMarked;
