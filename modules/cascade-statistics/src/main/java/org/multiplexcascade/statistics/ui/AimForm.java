package org.multiplexcascade.statistics.ui;

import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import org.gephi.graph.api.GraphModel;
import org.multiplexcascade.gephi.graph.Workspaces;
import org.multiplexcascade.layers.Mappings;
import org.multiplexcascade.layers.Snapshot;
import org.multiplexcascade.layers.edit.MappingForm;
import org.multiplexcascade.layers.ui.MarkChooser;
import org.multiplexcascade.layers.ui.widgets.PlainText;
import org.multiplexcascade.layers.ui.widgets.WhileShowing;
import org.multiplexcascade.layers.watch.SnapshotFeed;
import org.openide.awt.Mnemonics;
import org.openide.util.NbBundle;

/** What cascade centrality counts, over a statistic's other controls. Like the mapping, it changes at once. */
@NbBundle.Messages({
    "AimForm.value=What to reac&h:",
    "AimForm.valueTip=Count each node with its number in a column, or count only one group. This holds in the Cascade window too.",
    "# {0} - a number",
    "AimForm.blocked={0,choice,1#1 node is|1<{0} nodes are} blocked. See Block in the Cascade window."
})
final class AimForm extends JPanel {
    private static final long serialVersionUID = 1L;

    private final MarkChooser value = MarkChooser.forValues(AimForm::aimAt);
    private final PlainText blocked = new PlainText("");

    AimForm(JComponent others) {
        super(new MigLayout("insets 0, fillx, wrap 2, hidemode 3", Form.COLUMNS));
        JLabel label = new JLabel();
        Mnemonics.setLocalizedText(label, Bundle.AimForm_value());
        label.setToolTipText(Bundle.AimForm_valueTip());
        value.nameBy(label);
        blocked.setName("blockedNote");
        blocked.setVisible(false);
        add(label, "top, gaptop 3");
        add(value);
        add(blocked, "span 2, growx, wmin 0");
        add(others, "span 2, growx");
        WhileShowing.follow(
                this, state -> state.graphModel().ifPresent(model -> read(model, state.snapshot())), value::clear);
    }

    private void read(GraphModel model, Optional<Snapshot> snapshot) {
        int count = snapshot.map(taken -> taken.network().blockedCount()).orElse(0);
        SwingUtilities.invokeLater(() -> {
            value.display(model, MappingForm.mappingOf(model).valueFrom());
            blocked.setText(Bundle.AimForm_blocked(count));
            blocked.setVisible(count > 0);
        });
    }

    private static void aimAt(Optional<String> mark) {
        Workspaces.currentGraph()
                .ifPresent(model ->
                        Mappings.set(model, MappingForm.mappingOf(model).withValueFrom(mark.orElse(null))));
        SnapshotFeed.refresh();
    }
}
