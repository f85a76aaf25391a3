/** Watches and inboxes. */
@NullMarked
package org.canopy.dao.notices;

import org.jspecify.annotations.NullMarked;
