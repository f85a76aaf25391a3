@NullMarked
package org.canopy.managers.network;

import org.jspecify.annotations.NullMarked;
