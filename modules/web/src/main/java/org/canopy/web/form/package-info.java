@NullMarked
package org.canopy.web.form;

import org.jspecify.annotations.NullMarked;
