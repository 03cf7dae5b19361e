package org.vireo.editor.startup;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.core.Scope;
import org.vireo.api.event.Events;
import org.vireo.api.platform.Extension;

/** An editor's scopes, one for each bundle that has started something in it. It ends them as bundles stop. */
final class Scopes implements Bundles.Watcher {
    private final EditorInstance editor;
    private final Parts parts;
    private final Bundles bundles;
    private final Map<String, BundleScope> byBundle = new ConcurrentHashMap<>();

    /** Of the classes that are never unloaded. Finding one's bundle means a look at them all. */
    private final Map<Class<?>, Optional<String>> productOwners = new ConcurrentHashMap<>();

    /** For code of no bundle's, which lasts as long as the editor. */
    private final BundleScope lasting;

    private final BundleScope ended;
    private final Set<String> stopped = ConcurrentHashMap.newKeySet();

    Scopes(EditorInstance editor, Parts parts, Bundles bundles) {
        this.editor = editor;
        this.parts = parts;
        this.bundles = bundles;
        lasting = new BundleScope(editor);
        ended = new BundleScope(editor);
        ended.end();
    }

    Scope of(Class<?> code) {
        Scope bundle = ofBundle(code);
        return editor.actors().acting() instanceof HostedScope plugin && plugin.isIn(bundle) ? plugin : bundle;
    }

    private Optional<String> ownerOf(Class<?> code) {
        return Objects.equals(code.getClassLoader(), Scopes.class.getClassLoader())
                ? productOwners.computeIfAbsent(code, bundles::ownerOf)
                : bundles.ownerOf(code);
    }

    private Scope ofBundle(Class<?> code) {
        Optional<String> owner = ownerOf(code);
        if (owner.isEmpty()) {
            return lasting;
        }
        return hasEnded(code) ? ended : byBundle.computeIfAbsent(owner.get(), unused -> new BundleScope(editor));
    }

    /** That of a service's own class or, for a value of the API's, of the bundle that is calling. */
    Scope ofOffer(Extension extension) {
        if (ownerOf(extension.getClass()).isPresent()) {
            return of(extension.getClass());
        }
        return of(StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.<Class<?>>map(StackWalker.StackFrame::getDeclaringClass)
                        .filter(caller -> caller != Scopes.class && caller != EditorInstance.class)
                        .findFirst()
                        .orElse(Scopes.class)));
    }

    /** Cheap until a bundle has stopped, since it is asked of every key. */
    boolean hasEnded(Class<?> code) {
        return !stopped.isEmpty() && bundles.hasEnded(code);
    }

    @Override
    public void stopping(String name) {
        stopped.add(name);
        BundleScope scope = byBundle.getOrDefault(name, ended);
        editor.onOwnThread(() -> {
            scope.closeAll(name);
            parts.dropThoseOf(name);
        });
        byBundle.remove(name, scope);
    }

    @Override
    public void started(String name) {
        if (stopped.contains(name)) {
            editor.onOwnThread(() -> {
                editor.get(Interfaces.class).reopen();
                editor.get(Events.class).catchUp(name);
            });
        }
    }
}
