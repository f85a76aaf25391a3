/** Watches, inboxes and mail. */
@NullMarked
package org.canopy.managers.notices;

import org.jspecify.annotations.NullMarked;
