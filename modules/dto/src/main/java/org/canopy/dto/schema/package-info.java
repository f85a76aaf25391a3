@NullMarked
package org.canopy.dto.schema;

import org.jspecify.annotations.NullMarked;
