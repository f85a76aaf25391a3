@NullMarked
package org.canopy.can.frame;

import org.jspecify.annotations.NullMarked;
