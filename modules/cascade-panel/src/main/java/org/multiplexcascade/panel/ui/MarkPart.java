package org.multiplexcascade.panel.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.JLabel;
import org.multiplexcascade.layers.ui.MarkChooser;
import org.multiplexcascade.layers.ui.widgets.PlainText;
import org.multiplexcascade.panel.session.CascadeSession;
import org.multiplexcascade.panel.session.Scene;
import org.openide.util.NbBundle;

/** What to reach, or who may be chosen. It needs no snapshot, so that a bad choice can be undone. */
@NbBundle.Messages({
    "MarkPart.value=What to reach",
    "MarkPart.valueAbout=Count each node with its number in a column, or count only one group. This holds in Statistics too.",
    "MarkPart.among=Who may be chosen",
    "MarkPart.amongAbout=The searches for the best seeds and for who to block choose only among these."
})
final class MarkPart extends Part {
    private static final long serialVersionUID = 1L;

    private final transient Function<CascadeSession, Optional<String>> read;
    private final MarkChooser chooser;

    private transient List<Object> offeredFor = List.of();

    private MarkPart(
            String title,
            String aboutText,
            Function<Consumer<Optional<String>>, MarkChooser> kind,
            Function<CascadeSession, Optional<String>> read,
            BiConsumer<CascadeSession, Optional<String>> write) {
        this.read = read;
        chooser = kind.apply(mark -> inSession(session -> write.accept(session, mark)));
        JLabel heading = Look.heading(title);
        chooser.nameBy(heading);
        PlainText about = Look.note("aboutMark");
        about.setText(aboutText);
        add(heading, "gaptop 3, wmin 0");
        add(chooser);
        add(about);
        whenShown(this::offer);
    }

    static MarkPart forValues() {
        return new MarkPart(
                Bundle.MarkPart_value(),
                Bundle.MarkPart_valueAbout(),
                MarkChooser::forValues,
                session -> session.mapping().valueFrom(),
                (session, mark) -> session.changeMapping(mapping -> mapping.withValueFrom(mark.orElse(null))));
    }

    static MarkPart forCandidates() {
        return new MarkPart(
                Bundle.MarkPart_among(),
                Bundle.MarkPart_amongAbout(),
                MarkChooser::forCandidates,
                CascadeSession::among,
                CascadeSession::setAmong);
    }

    @Override
    boolean render(Scene shown) {
        List<Object> now = List.of(shown, read.apply(shown.session()));
        if (!now.equals(offeredFor)) {
            offeredFor = now;
            offer();
        }
        return true;
    }

    @Override
    void clear() {
        chooser.clear();
        offeredFor = List.of();
    }

    private void offer() {
        inSession(session -> chooser.display(session.model(), read.apply(session)));
    }
}
