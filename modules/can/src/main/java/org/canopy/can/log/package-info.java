@NullMarked
package org.canopy.can.log;

import org.jspecify.annotations.NullMarked;
