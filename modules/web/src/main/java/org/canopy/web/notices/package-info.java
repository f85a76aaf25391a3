/** The inbox, watches, and the deliveries of webhooks. */
@NullMarked
package org.canopy.web.notices;

import org.jspecify.annotations.NullMarked;
