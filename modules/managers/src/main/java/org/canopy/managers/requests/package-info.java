/** Change requests and their drafts. */
@NullMarked
package org.canopy.managers.requests;

import org.jspecify.annotations.NullMarked;
