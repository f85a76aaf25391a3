@NullMarked
package org.canopy.dto.company;

import org.jspecify.annotations.NullMarked;
