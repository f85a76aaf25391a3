package org.canopy.dto.requests;

import java.io.Serializable;
import java.util.List;

/**
 * Who takes part in a change request, and what the user who asks may do with it now.
 *
 * @param mayManage whether they may change its title and ask reviewers
 */
public record Review(
        List<ParticipantDto> participants,
        int approvals,
        int approvalsNeeded,
        List<RequestStep> steps,
        boolean mayManage)
        implements Serializable {}
