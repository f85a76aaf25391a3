@NullMarked
package org.canopy.managers.hardware;

import org.jspecify.annotations.NullMarked;
