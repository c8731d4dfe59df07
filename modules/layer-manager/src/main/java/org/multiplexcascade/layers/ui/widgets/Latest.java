package org.multiplexcascade.layers.ui.widgets;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import org.openide.util.RequestProcessor;

/** Looks things up off the Swing thread, and shows only the answer to the latest question. */
public final class Latest {
    private static final RequestProcessor THREAD = new RequestProcessor(Latest.class);

    private final AtomicInteger asked = new AtomicInteger();

    public <T> void ask(Supplier<T> question, Consumer<T> show) {
        int mine = asked.incrementAndGet();
        THREAD.execute(() -> {
            if (mine == asked.get()) {
                T answer = question.get();
                SwingUtilities.invokeLater(() -> {
                    if (mine == asked.get()) {
                        show.accept(answer);
                    }
                });
            }
        });
    }

    public void drop() {
        asked.incrementAndGet();
    }
}
