package org.canopy.web.signin;

/** A company sign-in has named nobody. The message is for the security log, and holds no secret. */
final class SignInFailure extends Exception {

    SignInFailure(String message) {
        super(message);
    }

    SignInFailure(Exception cause) {
        super(cause.toString(), cause);
    }
}
