@NullMarked
package org.canopy.rest.network;

import org.jspecify.annotations.NullMarked;
