@NullMarked
package org.canopy.dto.transfer;

import org.jspecify.annotations.NullMarked;
