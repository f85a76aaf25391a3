/** Watches, the inbox, and the deliveries of webhooks. */
@NullMarked
package org.canopy.rest.notices;

import org.jspecify.annotations.NullMarked;
