@NullMarked
package org.canopy.web.sheets;

import org.jspecify.annotations.NullMarked;
