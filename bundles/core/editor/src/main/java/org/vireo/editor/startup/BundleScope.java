package org.vireo.editor.startup;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Permission;
import org.vireo.api.core.PluginScope;
import org.vireo.api.core.Scope;
import org.vireo.api.core.Subscription;

/** What one bundle has started in one editor. */
final class BundleScope implements Scope {
    private final Set<Started> started = new LinkedHashSet<>();
    private final EditorInstance editor;
    private boolean open = true;

    private final class Started implements Subscription {
        private final Subscription subscription;

        Started(Subscription subscription) {
            this.subscription = subscription;
        }

        @Override
        public void close() {
            if (forget(this)) {
                subscription.close();
            }
        }
    }

    BundleScope(EditorInstance editor) {
        this.editor = editor;
    }

    @Override
    public PluginScope open(String name, Set<Permission> permissions, @Nullable Path folder) {
        return new HostedScope(editor, this, name, permissions, folder);
    }

    @Override
    public PluginScope openScript(String name) {
        return new HostedScope(editor, this, name, null, null);
    }

    /** Ends it. What fails to close is reported under a name, and holds up nothing else. */
    void closeAll(String name) {
        for (Subscription left : end()) {
            try {
                editor.guard(() -> "stopping " + name, left::close);
            } catch (EditorException e) {
                Bundles.of(editor.extensions()).report(e.getMessage());
            }
        }
    }

    @Override
    public Subscription add(Subscription subscription) {
        Started entry = new Started(subscription);
        if (!remember(entry)) {
            subscription.close();
        }
        return entry;
    }

    @Override
    public Thread startThread(String name, Runnable work) {
        CompletableFuture<Subscription> entry = new CompletableFuture<>();
        Thread thread = new Thread(
                () -> {
                    try {
                        work.run();
                    } finally {
                        entry.join().close();
                    }
                },
                name);
        thread.setDaemon(true);
        thread.start();
        entry.complete(add(thread::interrupt));
        return thread;
    }

    @Override
    public synchronized boolean isOpen() {
        return open;
    }

    /** Takes no more, and returns what is to be closed, the latest first. */
    synchronized List<Subscription> end() {
        open = false;
        List<Subscription> left = new ArrayList<>(started);
        Collections.reverse(left);
        return left;
    }

    private synchronized boolean remember(Started entry) {
        return open && started.add(entry);
    }

    private synchronized boolean forget(Started entry) {
        return started.remove(entry);
    }
}
