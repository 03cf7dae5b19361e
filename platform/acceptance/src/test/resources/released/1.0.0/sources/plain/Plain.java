package plain;

import org.osgi.framework.*;
import org.vireo.api.expr.ExFunction;

/** An activator that knows nothing of Contribution. */
public class Plain implements BundleActivator {
    public void start(BundleContext context) {
        String name = context.getBundle().getSymbolicName();
        context.registerService(ExFunction.class, new ExFunction("plain", "Its bundle.", (editor, unused) -> name), null);
    }

    public void stop(BundleContext context) {}
}
