@NullMarked
package org.canopy.web.layout;

import org.jspecify.annotations.NullMarked;
