/** What all that reads or writes users' files shares. */
@NullMarked
package org.canopy.managers.files;

import org.jspecify.annotations.NullMarked;
