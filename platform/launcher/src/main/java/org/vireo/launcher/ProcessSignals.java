package org.vireo.launcher;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import org.vireo.api.platform.Host;

/** The real process's signals. The JDK's only door to them is unofficial, so it is opened by reflection. */
final class ProcessSignals implements Host.Signals {
    @Override
    public void on(String name, Runnable handler) {
        // Making the first proxy takes some milliseconds, which the first screen need not wait for.
        Thread installer = new Thread(() -> install(name, handler), "vireo-signals");
        installer.setDaemon(true);
        installer.start();
    }

    private static void install(String name, Runnable handler) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
            InvocationHandler call = (proxy, method, arguments) -> {
                handler.run();
                return null;
            };
            signal.getMethod("handle", signal, handlerType)
                    .invoke(
                            null,
                            signal.getConstructor(String.class).newInstance(name),
                            Proxy.newProxyInstance(
                                    ProcessSignals.class.getClassLoader(), new Class<?>[] {handlerType}, call));
        } catch (ReflectiveOperationException unknownOnThisSystem) {
            // The JVM's own handling stays.
        }
    }
}
