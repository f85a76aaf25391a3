@NullMarked
package org.canopy.dto.hardware;

import org.jspecify.annotations.NullMarked;
