/** Brings together what two people have made of one value. */
@NullMarked
package org.canopy.dto.merge;

import org.jspecify.annotations.NullMarked;
