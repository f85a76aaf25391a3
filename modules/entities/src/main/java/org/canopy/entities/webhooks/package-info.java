/** Webhooks and their deliveries. */
@NullMarked
package org.canopy.entities.webhooks;

import org.jspecify.annotations.NullMarked;
