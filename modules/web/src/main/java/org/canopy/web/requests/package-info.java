/** The pages of change requests. */
@NullMarked
package org.canopy.web.requests;

import org.jspecify.annotations.NullMarked;
