/** What people say about a record or a change request. */
@NullMarked
package org.canopy.dto.discussion;

import org.jspecify.annotations.NullMarked;
