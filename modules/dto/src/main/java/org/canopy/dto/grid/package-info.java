@NullMarked
package org.canopy.dto.grid;

import org.jspecify.annotations.NullMarked;
