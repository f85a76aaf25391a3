/** What other systems are told. */
@NullMarked
package org.canopy.dto.webhooks;

import org.jspecify.annotations.NullMarked;
