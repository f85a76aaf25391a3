/** The discussion below a record or a change request. */
@NullMarked
package org.canopy.web.discussion;

import org.jspecify.annotations.NullMarked;
