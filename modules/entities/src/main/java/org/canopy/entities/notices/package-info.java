/** Watches and inboxes. */
@NullMarked
package org.canopy.entities.notices;

import org.jspecify.annotations.NullMarked;
