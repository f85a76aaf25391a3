/** Change requests. */
@NullMarked
package org.canopy.dao.requests;

import org.jspecify.annotations.NullMarked;
