package org.canopy.web.network;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.canopy.can.network.CanId;
import org.canopy.can.network.KnownAttribute;
import org.canopy.dto.hardware.HardwareModuleDto;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.managers.generic.Managers;
import org.canopy.web.frame.Work;

/** The nodes of a bus with the modules on them, for its page. */
@Named
@RequestScoped
public class BusDiagram {
    public record Box(NodeDto node, List<Fitted> modules) {
        /** Its number, or else its address. */
        public String badge() {
            return Optional.ofNullable(node.number())
                    .map(String::valueOf)
                    .or(() ->
                            KnownAttribute.ADDRESS.integerIn(node.attributes()).map(CanId::hex))
                    .orElse("");
        }
    }

    public record Fitted(SoftwareModuleDto software, String hardware) {}

    private List<Box> boxes = List.of();
    private List<Fitted> loose = List.of();

    @Inject
    Work work;

    @Inject
    Managers managers;

    @PostConstruct
    void read() {
        List<SoftwareModuleDto> software = managers.of(SoftwareModuleDto.class)
                .page(work.context(), Query.of(Filter.everything(), new Sort("partNumber", false)))
                .items();
        Map<Long, String> hardware = managers.of(HardwareModuleDto.class)
                .labels(
                        work.context(),
                        software.stream()
                                .map(SoftwareModuleDto::hardwareModuleId)
                                .collect(toSet()));
        Map<Optional<Long>, List<Fitted>> byNode = software.stream()
                .map(module -> new Fitted(module, hardware.getOrDefault(module.hardwareModuleId(), "")))
                .collect(groupingBy(
                        module -> Optional.ofNullable(module.software().nodeId())));
        boxes = managers
                .of(NodeDto.class)
                .page(work.context(), Query.of(Filter.everything(), new Sort("position", false)))
                .items()
                .stream()
                .map(node -> new Box(node, byNode.getOrDefault(Optional.of(node.id()), List.of())))
                .toList();
        loose = byNode.getOrDefault(Optional.<Long>empty(), List.of());
    }

    public List<Box> boxes() {
        return boxes;
    }

    /** The modules that are on no node. */
    public List<Fitted> loose() {
        return loose;
    }
}
