@NullMarked
package org.canopy.dto.exchange;

import org.jspecify.annotations.NullMarked;
