package org.canopy.web.signin;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.Part;
import java.io.IOException;
import org.canopy.dto.error.TooLargeException;
import org.canopy.managers.capacity.Workload;

/** Takes the memory for a form's fields before Faces reads them. Only on the way to its servlet can a form's parts be seen. */
@WebFilter(servletNames = "Faces", dispatcherTypes = DispatcherType.FORWARD)
public class FormMemoryFilter extends HttpFilter {
    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Workload.expectForm(PostedForms.hasFiles(request) ? sizeOfFields(request) : request.getContentLengthLong());
        chain.doFilter(request, response);
    }

    /** Beside files, long fields too wait on disk until they are asked for. */
    private static long sizeOfFields(HttpServletRequest request) throws IOException, ServletException {
        long bytes = request.getParts().stream()
                .filter(part -> part.getSubmittedFileName() == null)
                .mapToLong(Part::getSize)
                .sum();
        if (bytes > PostedForms.TEXT_BYTES) {
            throw new TooLargeException(PostedForms.tooLarge(PostedForms.TEXT_BYTES));
        }
        return bytes;
    }
}
