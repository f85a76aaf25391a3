@NullMarked
package org.canopy.web.exchange;

import org.jspecify.annotations.NullMarked;
