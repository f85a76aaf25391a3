@NullMarked
package org.canopy.web.analysis;

import org.jspecify.annotations.NullMarked;
