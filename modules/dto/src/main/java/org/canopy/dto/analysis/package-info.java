@NullMarked
package org.canopy.dto.analysis;

import org.jspecify.annotations.NullMarked;
