package org.canopy.dto.access;

/**
 * A person whom the company's sign-in has vouched for.
 *
 * @param subject tells them apart for good. The login and the name are only what they would like to be called
 */
public record CompanyIdentity(Account account, String subject, String login, String name, String mail) {}
