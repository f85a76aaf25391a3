@NullMarked
package org.canopy.rest.functions;

import org.jspecify.annotations.NullMarked;
