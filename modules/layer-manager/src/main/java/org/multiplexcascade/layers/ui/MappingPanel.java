package org.multiplexcascade.layers.ui;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.layers.Notice;
import org.multiplexcascade.layers.Snapshot;
import org.multiplexcascade.layers.edit.MappingForm;
import org.multiplexcascade.layers.ui.widgets.MappingEditor;
import org.multiplexcascade.layers.ui.widgets.PlainText;
import org.multiplexcascade.layers.ui.widgets.SideColumn;
import org.multiplexcascade.layers.ui.widgets.WhileShowing;
import org.multiplexcascade.layers.watch.SnapshotFeed;
import org.openide.util.lookup.ServiceProvider;

/** Edits the mapping of the current workspace. It follows the graph only while it is on the screen. */
public final class MappingPanel extends JPanel {
    private static final long serialVersionUID = 1L;

    private final transient Predicate<GraphModel> accepts;
    private final transient List<Section> sections;
    private final PlainText hint = new PlainText(Text.of("hint.reading"));
    private final NoticeList notices = new NoticeList();

    private MappingPanel(Predicate<GraphModel> accepts, List<Section> sections) {
        super(new BorderLayout());
        this.accepts = accepts;
        this.sections = sections;
        SideColumn column = new SideColumn(new MigLayout("insets 0 6 6 6, " + Section.ONE_COLUMN, Section.ANY_WIDTH));
        hint.setName("hint");
        column.add(hint, "gaptop 6");
        for (Section section : sections) {
            section.setVisible(false);
            column.add(section);
        }
        column.followFocus();
        add(column.inScrollPane());
        add(notices, BorderLayout.SOUTH);
        WhileShowing.follow(this, this::read, () -> displayHint(Text.of("hint.reading")));
    }

    /** With the actions that need the canvas. */
    static MappingPanel forWindow() {
        return new MappingPanel(
                model -> true,
                List.of(
                        new LayersSection(),
                        new EdgeColoursSection(),
                        new ViewsSection(),
                        new ProtocolsSection(),
                        new SelectionSection(),
                        new RulesSection(),
                        new PersuasionSection(),
                        new StrengthSection(),
                        new ResetSection()));
    }

    /** On the feed's thread. */
    private void read(SnapshotFeed.State state) {
        GraphModel model = state.graphModel().filter(accepts).orElse(null);
        if (model == null || state.isReading()) {
            SwingUtilities.invokeLater(() -> displayHint(Text.of(model == null ? "hint.noProject" : "hint.reading")));
            return;
        }
        MappingForm form = new MappingForm(
                model, state.snapshot().orElse(null), state.problem().orElse(null));
        SwingUtilities.invokeLater(() -> {
            if (!isShowing()) {
                return;
            }
            if (form.hasEdges()) {
                displayForm(form);
            } else {
                displayHint(Text.of("hint.noEdges"));
            }
        });
    }

    private void displayHint(String text) {
        hint.setText(text);
        displaySections(null);
        notices.display(List.of(), false);
    }

    private void displayForm(MappingForm form) {
        displaySections(form);
        List<Notice> found = form.snapshot()
                .map(Snapshot::warnings)
                .orElseGet(() -> form.problem().stream().collect(Collectors.toList()));
        notices.display(
                found.stream().map(Notice::inGephi).collect(Collectors.toList()),
                form.problem().isPresent());
    }

    private void displaySections(@Nullable MappingForm form) {
        hint.setVisible(form == null);
        for (Section section : sections) {
            section.display(form);
            section.setVisible(form != null);
        }
    }

    /** Gives the Statistics settings the same controls. */
    @ServiceProvider(service = MappingEditor.class)
    public static final class InDialog implements MappingEditor {
        @Override
        public JComponent create(GraphModel model) {
            MappingPanel panel = new MappingPanel(
                    model::equals,
                    List.of(
                            new LayersSection(),
                            new ProtocolsSection(),
                            new RulesSection(),
                            new PersuasionSection(),
                            new StrengthSection(),
                            new ResetSection()));
            // The dialog is sized before the graph has been read.
            panel.setPreferredSize(new Dimension(360, 680));
            return panel;
        }
    }
}
