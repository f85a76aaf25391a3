/** Freezes a bus once its findings allow it. */
@NullMarked
package org.canopy.managers.releases;

import org.jspecify.annotations.NullMarked;
