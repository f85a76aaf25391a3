@NullMarked
package org.canopy.dto.query;

import org.jspecify.annotations.NullMarked;
