package org.vireo.installer;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.FrameworkUtil;
import org.vireo.api.core.EditorException;
import org.vireo.api.platform.Bundles;

/** Puts the reason why a jar was refused in plain words. */
final class Refusals {
    private Refusals() {}

    static String explain(EditorException refusal) {
        if (!(refusal instanceof Bundles.Unmet unmet)) {
            return refusal.getMessage();
        }
        String name = find(Pattern.quote("(" + unmet.namespace() + "=") + "([^)]+)", unmet.filter());
        String version = find("version>?=([^)]+)", unmet.filter());
        if (name.startsWith("org.vireo.api.")
                && !version.isEmpty()
                && !apiVersion(name).isEmpty()) {
            return "it needs API version " + version + ", and this is " + apiVersion(name);
        }
        if (unmet.namespace().equals("osgi.ee")) {
            return "it needs " + name + " " + version + ", and this is Java "
                    + Runtime.version().feature();
        }
        String kind = unmet.namespace().substring(unmet.namespace().lastIndexOf('.') + 1);
        return "it needs the missing " + (kind + " " + name + " " + version).strip();
    }

    private static String apiVersion(String packageName) {
        String exports = FrameworkUtil.getBundle(Refusals.class)
                .getBundleContext()
                .getBundle(0)
                .getHeaders()
                .get("Export-Package");
        return find(Pattern.quote(packageName) + ";.*?version=\"([^\"]+)", exports);
    }

    private static String find(String pattern, String text) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        return matcher.find() ? matcher.group(1) : "";
    }
}
