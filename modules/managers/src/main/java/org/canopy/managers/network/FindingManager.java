package org.canopy.managers.network;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.canopy.can.check.Checks;
import org.canopy.can.check.Finding;
import org.canopy.dao.database.UnitOfWork;
import org.canopy.dao.network.NetworkController;
import org.canopy.dao.network.StoredMessage;
import org.canopy.dao.network.StoredNetwork;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.network.FindingDto;
import org.canopy.dto.query.ComputedList;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.generic.Gate;
import org.jspecify.annotations.Nullable;

/** The defects of a bus's network as it is now. */
@Gate
@ApplicationScoped
public class FindingManager {
    @Inject
    BusManager buses;

    @Inject
    UnitOfWork unitOfWork;

    @Inject
    NetworkController networks;

    /** Errors come first, unless the query sorts otherwise. */
    @Transactional(Transactional.TxType.REQUIRES_NEW)
    public Page<FindingDto> page(WorkContext context, long busId, Query query) {
        unitOfWork.readOneState();
        StoredNetwork stored = networks.load(buses.get(context, busId).id(), context.languages());
        List<FindingDto> findings = Checks.of(stored.network()).stream()
                .map(finding -> toDto(finding, stored.messages().get(finding.messageId()), context.locale()))
                .sorted(Comparator.comparing(FindingDto::severity))
                .toList();
        return new ComputedList<>(RecordType.of(FindingDto.class), findings).page(query);
    }

    private static FindingDto toDto(Finding finding, @Nullable StoredMessage message, Locale locale) {
        return new FindingDto(
                finding.rule().code(),
                finding.rule().severity(),
                finding.message().in(locale),
                message == null ? null : message.id(),
                message == null ? List.of() : message.signalIdsOf(finding));
    }
}
