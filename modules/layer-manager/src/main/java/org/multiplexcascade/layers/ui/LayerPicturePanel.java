package org.multiplexcascade.layers.ui;

import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import org.gephi.graph.api.GraphModel;
import org.multiplexcascade.gephi.run.BackgroundRun;
import org.multiplexcascade.layers.edit.Colouring;
import org.multiplexcascade.layers.ui.widgets.FigureSaving;
import org.multiplexcascade.layers.ui.widgets.PlainText;
import org.multiplexcascade.picture.PictureFiles;
import org.multiplexcascade.run.Attempt;
import org.multiplexcascade.wording.Message;
import org.openide.awt.Mnemonics;

/** The layers side by side, with the choice of colours and a way to save them. Closing it cancels its work. */
final class LayerPicturePanel extends JPanel {
    private static final long serialVersionUID = 1L;

    private final transient GraphModel model;
    private final transient BackgroundRun run = new BackgroundRun(Text.of("picture.progress"), () -> {});
    private final JButton save = new JButton();
    private final PlainText status = new PlainText("");
    private final ImagePane picture = new ImagePane();

    private transient Optional<Colouring.Drawn> shown = Optional.empty();
    /** Counts the choices, so that a picture which ends just as the next is asked for is not shown. */
    private int asked;

    LayerPicturePanel(GraphModel model, Colouring first) {
        super(new MigLayout("insets 8 8 0 8, fill, hidemode 3", "[][][grow][]"));
        this.model = model;
        ChoiceBox<Colouring> colours = new ChoiceBox<>("picture.colours", this::draw);
        colours.offer(ChoiceBox.labels("picture.colours", Colouring.values()), first);
        JLabel label = new JLabel();
        Mnemonics.setLocalizedText(label, Text.of("picture.colours"));
        label.setLabelFor(colours);
        Mnemonics.setLocalizedText(save, Text.of("picture.save"));
        save.setName("picture.save");
        save.addActionListener(event ->
                shown.ifPresent(drawn -> FigureSaving.ask(this, "layers", PictureFiles.STILLS, () -> drawn.figure)));
        status.setName("picture.status");
        picture.setName("picture.image");
        add(label);
        add(colours, "width 250");
        add(status, "growx, width 0:0");
        add(save, "wrap");
        // With a bar that comes and goes, a picture that just fits would never settle on a width.
        add(
                new JScrollPane(
                        picture,
                        ScrollPaneConstants.VERTICAL_SCROLLBAR_ALWAYS,
                        ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER),
                "span, grow, pushy");
        draw(first);
    }

    @Override
    public void removeNotify() {
        run.forget();
        super.removeNotify();
    }

    private void draw(Colouring colouring) {
        int turn = ++asked;
        display(Optional.empty(), Text.of("picture.drawing"));
        run.start(
                runner -> colouring.draw(model, runner),
                attempt -> SwingUtilities.invokeLater(() -> {
                    if (turn == asked) {
                        display(attempt.result, remark(attempt));
                    }
                }));
    }

    private static String remark(Attempt<Colouring.Drawn> attempt) {
        return attempt.cancelled
                ? Text.of("picture.cancelled")
                : attempt.result
                        .map(drawn -> drawn.warning)
                        .orElse(attempt.failure.map(Message::inGephi))
                        .orElse("");
    }

    private void display(Optional<Colouring.Drawn> next, String remark) {
        shown = next;
        status.setText(remark);
        save.setEnabled(next.isPresent());
        picture.display(next.map(drawn -> drawn.image).orElse(null));
    }
}
