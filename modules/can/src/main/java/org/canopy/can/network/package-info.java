@NullMarked
package org.canopy.can.network;

import org.jspecify.annotations.NullMarked;
