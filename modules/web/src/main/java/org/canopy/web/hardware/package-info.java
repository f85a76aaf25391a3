@NullMarked
package org.canopy.web.hardware;

import org.jspecify.annotations.NullMarked;
