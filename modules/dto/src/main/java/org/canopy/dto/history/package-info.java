@NullMarked
package org.canopy.dto.history;

import org.jspecify.annotations.NullMarked;
