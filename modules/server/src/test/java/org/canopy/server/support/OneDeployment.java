package org.canopy.server.support;

import org.jboss.arquillian.container.spi.client.deployment.DeploymentScenario;
import org.jboss.arquillian.container.spi.event.DeployManagedDeployments;
import org.jboss.arquillian.container.spi.event.UnDeployManagedDeployments;
import org.jboss.arquillian.container.test.impl.client.deployment.event.GenerateDeployment;
import org.jboss.arquillian.core.api.InstanceProducer;
import org.jboss.arquillian.core.api.annotation.Inject;
import org.jboss.arquillian.core.api.annotation.Observes;
import org.jboss.arquillian.core.spi.EventContext;
import org.jboss.arquillian.test.spi.annotation.ClassScoped;

/** Arquillian deploys for each test class. This lets the first deployment serve them all. */
public final class OneDeployment {
    @Inject
    @ClassScoped
    private InstanceProducer<DeploymentScenario> scenario;

    private DeploymentScenario first;
    private boolean deployed;

    public void generateOnce(@Observes EventContext<GenerateDeployment> generation) {
        if (first == null) {
            generation.proceed();
            first = scenario.get();
        } else {
            scenario.set(first);
        }
    }

    public void deployOnce(@Observes EventContext<DeployManagedDeployments> deployment) {
        if (!deployed) {
            deployment.proceed();
            deployed = true;
        }
    }

    public void neverUndeploy(@Observes EventContext<UnDeployManagedDeployments> undeployment) {
        // The deployment ends with the server.
    }
}
