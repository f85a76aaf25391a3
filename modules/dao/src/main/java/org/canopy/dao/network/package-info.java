@NullMarked
package org.canopy.dao.network;

import org.jspecify.annotations.NullMarked;
