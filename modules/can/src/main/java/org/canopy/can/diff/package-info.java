@NullMarked
package org.canopy.can.diff;

import org.jspecify.annotations.NullMarked;
