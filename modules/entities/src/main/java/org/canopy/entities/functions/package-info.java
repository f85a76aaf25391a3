@NullMarked
package org.canopy.entities.functions;

import org.jspecify.annotations.NullMarked;
