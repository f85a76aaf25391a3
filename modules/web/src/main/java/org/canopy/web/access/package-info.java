@NullMarked
package org.canopy.web.access;

import org.jspecify.annotations.NullMarked;
