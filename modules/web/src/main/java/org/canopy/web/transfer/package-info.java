@NullMarked
package org.canopy.web.transfer;

import org.jspecify.annotations.NullMarked;
