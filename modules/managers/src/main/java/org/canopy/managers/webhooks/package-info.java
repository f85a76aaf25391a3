/** Tells other systems what has happened. */
@NullMarked
package org.canopy.managers.webhooks;

import org.jspecify.annotations.NullMarked;
