@NullMarked
package org.canopy.dao.functions;

import org.jspecify.annotations.NullMarked;
