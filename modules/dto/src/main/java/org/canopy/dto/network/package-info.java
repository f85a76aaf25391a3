@NullMarked
package org.canopy.dto.network;

import org.jspecify.annotations.NullMarked;
