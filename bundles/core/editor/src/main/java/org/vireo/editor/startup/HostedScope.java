package org.vireo.editor.startup;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Authority;
import org.vireo.api.core.Permission;
import org.vireo.api.core.PluginScope;
import org.vireo.api.core.Scope;
import org.vireo.api.core.Subscription;

/** What one plugin or script has started, within the scope of the bundle that runs it. */
final class HostedScope implements PluginScope {
    private final EditorInstance editor;
    private final BundleScope host;
    private final BundleScope own;
    private final String name;
    private final Set<Permission> permissions;
    private final @Nullable Path folder;
    private final Authority authority;
    private final Subscription inHost;

    /** @param permissions null for a script of the user's */
    HostedScope(
            EditorInstance editor,
            BundleScope host,
            String name,
            @Nullable Set<Permission> permissions,
            @Nullable Path folder) {
        this.editor = editor;
        this.host = host;
        this.name = name;
        this.permissions = permissions == null ? Set.of(Permission.values()) : Set.copyOf(permissions);
        this.folder = folder;
        own = new BundleScope(editor);
        authority = permissions == null ? Authority.USER : new Authority(List.of(this));
        inHost = host.add(() -> own.closeAll(name));
    }

    boolean isIn(Scope bundle) {
        return host.equals(bundle);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Set<Permission> permissions() {
        return permissions;
    }

    @Override
    public Optional<Path> folder() {
        return Optional.ofNullable(folder);
    }

    @Override
    public <T> T act(Supplier<T> work) {
        return editor.actors().call(this, editor.actors().authority().and(authority), work);
    }

    @Override
    public <T> T actAlone(Supplier<T> work) {
        return editor.actors().call(this, authority, work);
    }

    @Override
    public void enter(Runnable callback) {
        editor.actors().run(this, editor.actors().authority().and(authority), callback);
    }

    @Override
    public Subscription add(Subscription started) {
        return own.add(started);
    }

    @Override
    public boolean isOpen() {
        return own.isOpen();
    }

    @Override
    public Thread startThread(String threadName, Runnable work) {
        return own.startThread(threadName, () -> enter(work));
    }

    @Override
    public PluginScope open(String other, Set<Permission> granted, @Nullable Path itsFolder) {
        return host.open(other, granted, itsFolder);
    }

    @Override
    public PluginScope openScript(String other) {
        return host.openScript(other);
    }

    @Override
    public void close() {
        inHost.close();
    }
}
