@NullMarked
package org.canopy.dto.access;

import org.jspecify.annotations.NullMarked;
