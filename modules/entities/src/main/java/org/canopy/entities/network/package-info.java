@NullMarked
package org.canopy.entities.network;

import org.jspecify.annotations.NullMarked;
