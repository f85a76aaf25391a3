@NullMarked
package org.canopy.can.text;

import org.jspecify.annotations.NullMarked;
