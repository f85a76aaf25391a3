/** Discussions. */
@NullMarked
package org.canopy.dao.discussion;

import org.jspecify.annotations.NullMarked;
