package org.canopy.server.managers;

import java.util.List;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Values;
import org.canopy.dto.vehicles.RouteDto;
import org.canopy.dto.vehicles.VehicleDto;

class RouteTableIT extends TableContract<RouteDto> {
    RouteTableIT() {
        super(RouteDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        List<Long> busIds = scene.the(VehicleDto.class).busIds();
        return Values.of("name", scene.name(number))
                .with("sourceBusId", busIds.get(0))
                .with("sourceSignalId", signalOn(scene, busIds.get(0)))
                .with("sourceMessageId", null)
                .with("targetBusId", busIds.get(1))
                .with("targetSignalId", signalOn(scene, busIds.get(1)))
                .with("targetMessageId", null)
                .with(
                        "gatewayId",
                        scene.add(
                                        NodeDto.class,
                                        Values.of("busId", busIds.get(0)).with("number", null))
                                .id());
    }

    @Override
    Values change(Scene scene) {
        return Values.of("converting", true);
    }

    @Override
    Values takenKey(List<Field> key) {
        if (key.contains(type.field("sourceSignalId"))) {
            return super.takenKey(key);
        }
        List<Long> busIds = scene.the(VehicleDto.class).busIds();
        Values whole = Values.of("sourceSignalId", null)
                .with("targetSignalId", null)
                .with("sourceMessageId", messageOn(scene, busIds.get(0)))
                .with("targetMessageId", messageOn(scene, busIds.get(1)));
        scene.add(table, whole);
        return whole;
    }

    private static long messageOn(Scene scene, long busId) {
        return scene.add(MessageDto.class, Values.of("busId", busId)).id();
    }

    private static long signalOn(Scene scene, long busId) {
        return scene.add(
                        SignalDto.class,
                        Values.of("messageId", messageOn(scene, busId))
                                .with("startBit", 0)
                                .with("length", 1))
                .id();
    }
}
