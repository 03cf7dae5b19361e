package org.vireo.launcher;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Loads and links, on another core, the classes that the first screen will need, while Felix starts. It initialises
 * only two, since threads that initialise classes which need each other can deadlock.
 */
final class Preloader implements Runnable {
    /** These survey the JDK, and need nothing else of Felix's. */
    private static final List<String> SLOW_TO_INITIALISE =
            List.of("org.apache.felix.framework.util.SecureAction", "org.apache.felix.framework.util.Util");

    private final String list;

    private Preloader(String list) {
        this.list = list;
    }

    /** The list is a file of class names, which is made along with Java's archive. */
    static void start(String list) {
        Thread thread = new Thread(new Preloader(list), "vireo-preload");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void run() {
        for (String name : SLOW_TO_INITIALISE) {
            link(name, true);
        }
        try (InputStream in = new FileInputStream(list)) {
            for (String name : new String(in.readAllBytes(), StandardCharsets.ISO_8859_1).split("\n", -1)) {
                link(name, false);
            }
        } catch (IOException theStartIsOnlySlower) {
            // The archive is being made afresh.
        }
    }

    @SuppressWarnings("ReturnValueIgnored") // Asking for its members is what links a class.
    private static void link(String name, boolean initialise) {
        try {
            Class.forName(name, initialise, ClassLoader.getSystemClassLoader()).getConstructors();
        } catch (ClassNotFoundException | LinkageError ofAnotherLoader) {
            // Whoever needs it will load it.
        }
    }
}
