@NullMarked
package org.canopy.rest.hardware;

import org.jspecify.annotations.NullMarked;
