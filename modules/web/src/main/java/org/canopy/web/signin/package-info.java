/** Who a request is from, and the ways to sign in. */
@NullMarked
package org.canopy.web.signin;

import org.jspecify.annotations.NullMarked;
