@NullMarked
package org.canopy.dao.hardware;

import org.jspecify.annotations.NullMarked;
