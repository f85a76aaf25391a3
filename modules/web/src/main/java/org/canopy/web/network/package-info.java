@NullMarked
package org.canopy.web.network;

import org.jspecify.annotations.NullMarked;
