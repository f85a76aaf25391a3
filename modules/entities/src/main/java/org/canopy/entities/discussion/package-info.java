/** Discussions. */
@NullMarked
package org.canopy.entities.discussion;

import org.jspecify.annotations.NullMarked;
