@NullMarked
package org.canopy.web.presenter;

import org.jspecify.annotations.NullMarked;
