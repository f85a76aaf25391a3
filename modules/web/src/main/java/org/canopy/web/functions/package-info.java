@NullMarked
package org.canopy.web.functions;

import org.jspecify.annotations.NullMarked;
