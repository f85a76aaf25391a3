package org.canopy.web.signin;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

@WebServlet({CompanySignIn.OPEN_ID_PATH, CompanySignIn.OPEN_ID_PATH + "/callback"})
public class OpenIdServlet extends HttpServlet {

    @Inject
    CompanySignIn company;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setHeader("Cache-Control", "no-store");
        if (!company.hasOpenId()) {
            response.sendError(HttpServletResponse.SC_NOT_FOUND);
        } else if (request.getServletPath().equals(CompanySignIn.OPEN_ID_PATH)) {
            company.leaveForProvider(request, response);
        } else {
            company.returnFromProvider(request, response);
        }
    }
}
