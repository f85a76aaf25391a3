package org.canopy.web.vehicles;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.canopy.dto.vehicles.VehicleReleaseDto;
import org.canopy.managers.releases.VehicleReleaseManager;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Work;

/** Where the page of a vehicle's release leads. */
@Named
@RequestScoped
public class VehicleReleaseLinks {
    @Inject
    Work work;

    @Inject
    VehicleReleaseManager releases;

    public Address to(String path, String parameter) {
        VehicleReleaseDto release =
                releases.get(work.context(), requireNonNull(work.route().id()));
        return Address.of(path, work.place())
                .with("vehicle", release.vehicleId())
                .with(parameter, release.id());
    }
}
