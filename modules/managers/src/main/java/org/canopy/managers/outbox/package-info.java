/** Works off what is waiting to be sent, beside the requests. */
@NullMarked
package org.canopy.managers.outbox;

import org.jspecify.annotations.NullMarked;
