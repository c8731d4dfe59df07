package org.multiplexcascade.panel.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.JButton;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import org.multiplexcascade.layers.Figure;
import org.multiplexcascade.layers.ui.widgets.FigureSaving;
import org.multiplexcascade.panel.session.Frame;
import org.multiplexcascade.panel.session.FrameFigure;
import org.multiplexcascade.panel.session.Scene;
import org.multiplexcascade.picture.PictureFiles;
import org.openide.awt.Mnemonics;
import org.openide.util.NbBundle;

/** One button, whose menu saves the cascade on show as a picture, an animation or a timeline. */
@NbBundle.Messages({
    "ExportPart.button=Export\u2026",
    "ExportPart.tip=Save this cascade as a picture, an animation, or a graph for Gephi's timeline",
    "ExportPart.picture=&Picture with legend\u2026",
    "ExportPart.byLayer=&Layers side by side\u2026",
    "ExportPart.animation=&Animated GIF\u2026",
    "ExportPart.timeline=GEXF for Gephi's &timeline\u2026"
})
final class ExportPart extends Part {
    private static final long serialVersionUID = 1L;

    private final JButton export =
            Look.button(new JButton(), "export", Bundle.ExportPart_button(), Bundle.ExportPart_tip());
    private final JPopupMenu menu = new JPopupMenu();

    ExportPart() {
        offer(Bundle.ExportPart_picture(), "cascade", PictureFiles.STILLS, FrameFigure::of);
        offer(
                Bundle.ExportPart_byLayer(),
                "cascade-layers",
                PictureFiles.DRAWN,
                frame -> FrameFigure.of(frame).byLayer());
        offer(Bundle.ExportPart_animation(), "cascade", List.of(PictureFiles.ANIMATION), FrameFigure::of);
        offer(Bundle.ExportPart_timeline(), "cascade-timeline", List.of(PictureFiles.TIMELINE), FrameFigure::of);
        export.addActionListener(event -> menu.show(export, 0, export.getHeight()));
        add(export);
    }

    private void offer(String text, String name, List<String> extensions, Function<Frame, Figure> draw) {
        JMenuItem item = new JMenuItem();
        Mnemonics.setLocalizedText(item, text);
        item.addActionListener(event -> scene().flatMap(ExportPart::settled)
                .ifPresent(frame -> FigureSaving.ask(this, name, extensions, () -> draw.apply(frame))));
        menu.add(item);
    }

    @Override
    boolean render(Scene shown) {
        export.setEnabled(settled(shown).isPresent());
        return shown.session().frame().isPresent();
    }

    /** A first estimate is no result to pass on. */
    private static Optional<Frame> settled(Scene scene) {
        return scene.session().frame().filter(frame -> !frame.outcome().isFirstEstimate());
    }
}
