/** What users watch, and what they are told. */
@NullMarked
package org.canopy.dto.notices;

import org.jspecify.annotations.NullMarked;
