@NullMarked
package org.canopy.can.timing;

import org.jspecify.annotations.NullMarked;
