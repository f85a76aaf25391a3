@NullMarked
package org.canopy.entities.hardware;

import org.jspecify.annotations.NullMarked;
