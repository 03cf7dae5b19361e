package org.vireo.script.js;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;

/** Loads GraalJS, and those of this bundle's classes that use it. Our other classes come from the bundle. */
final class GraalLoader extends URLClassLoader {
    static final String OWN_PACKAGE = "org.vireo.script.js.graal.";

    private final ClassLoader bundle;

    GraalLoader(URL[] jars, ClassLoader bundle) {
        super("graaljs", jars, ClassLoader.getPlatformClassLoader());
        this.bundle = bundle;
        // Only the compiling runtime needs Truffle's native library, and from Java 24 loading it draws a warning.
        // With nowhere to unpack it, Truffle goes without.
        System.setProperty("polyglot.engine.userResourceCache", "/dev/null");
        System.setProperty("polyglotimpl.AttachLibraryFailureAction", "ignore");
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (!name.startsWith(OWN_PACKAGE)) {
            return name.startsWith("org.vireo.") ? bundle.loadClass(name) : super.findClass(name);
        }
        try (InputStream in = bundle.getResourceAsStream(name.replace('.', '/') + ".class")) {
            if (in == null) {
                throw new ClassNotFoundException(name);
            }
            byte[] code = in.readAllBytes();
            return defineClass(name, code, 0, code.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }
}
