@NullMarked
package org.canopy.dto.functions;

import org.jspecify.annotations.NullMarked;
