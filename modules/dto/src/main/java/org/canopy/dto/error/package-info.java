@NullMarked
package org.canopy.dto.error;

import org.jspecify.annotations.NullMarked;
