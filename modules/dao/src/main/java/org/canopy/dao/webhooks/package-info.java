/** Webhooks and their deliveries. */
@NullMarked
package org.canopy.dao.webhooks;

import org.jspecify.annotations.NullMarked;
