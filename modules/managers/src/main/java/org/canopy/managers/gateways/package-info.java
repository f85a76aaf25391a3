/** The work on routes that spans buses: finding, making, tracing and aligning them. */
@NullMarked
package org.canopy.managers.gateways;

import org.jspecify.annotations.NullMarked;
