@NullMarked
package org.canopy.can.check;

import org.jspecify.annotations.NullMarked;
