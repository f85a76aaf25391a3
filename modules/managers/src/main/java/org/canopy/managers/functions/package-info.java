@NullMarked
package org.canopy.managers.functions;

import org.jspecify.annotations.NullMarked;
