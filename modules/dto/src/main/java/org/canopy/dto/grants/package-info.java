/** Which role a user has at a site, and on which of its buses. */
@NullMarked
package org.canopy.dto.grants;

import org.jspecify.annotations.NullMarked;
