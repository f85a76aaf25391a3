/** Change requests, and those who take part in them. */
@NullMarked
package org.canopy.dto.requests;

import org.jspecify.annotations.NullMarked;
