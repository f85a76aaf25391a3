@NullMarked
package org.canopy.dto.locks;

import org.jspecify.annotations.NullMarked;
