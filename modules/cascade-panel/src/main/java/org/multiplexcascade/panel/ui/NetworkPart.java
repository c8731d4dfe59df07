package org.multiplexcascade.panel.ui;

import java.util.List;
import java.util.stream.Collectors;
import javax.swing.JToggleButton;
import javax.swing.SwingConstants;
import org.multiplexcascade.layers.Notice;
import org.multiplexcascade.layers.ui.widgets.PlainText;
import org.multiplexcascade.panel.session.Scene;
import org.openide.util.NbBundle;

/** What an edge means, and the warnings about the network. */
@NbBundle.Messages({
    "# {0} - a number",
    "NetworkPart.warnings={0,choice,1#1 warning|1<{0} warnings}",
    "NetworkPart.warningsTip=Show or hide the warnings about this network"
})
final class NetworkPart extends Part {
    private static final long serialVersionUID = 1L;

    private final PlainText direction = Look.note("cascadeDirection");
    private final JToggleButton showWarnings =
            Look.button(new JToggleButton(), "showCascadeWarnings", "", Bundle.NetworkPart_warningsTip());
    private final PlainText warnings = Look.alert("cascadeWarnings");

    NetworkPart() {
        showWarnings.setHorizontalAlignment(SwingConstants.LEADING);
        showWarnings.setIcon(Symbol.WARNING);
        showWarnings.setFont(Look.smallFont());
        showWarnings.putClientProperty("JButton.buttonType", "toolBarButton");
        showWarnings.addItemListener(event -> warnings.setVisible(showWarnings.isSelected()));
        warnings.setFont(Look.smallFont());
        add(showWarnings, "wmin 0");
        add(warnings);
        add(direction);
    }

    @Override
    boolean render(Scene shown) {
        shown.snapshot().ifPresent(snapshot -> {
            List<Notice> notices = snapshot.warnings();
            Look.say(direction, snapshot.directionInWords());
            showWarnings.setText(Bundle.NetworkPart_warnings(notices.size()));
            showWarnings.setVisible(!notices.isEmpty());
            Look.say(warnings, notices.stream().map(Notice::inGephi).collect(Collectors.joining("\n\n")));
            warnings.setVisible(!notices.isEmpty() && showWarnings.isSelected());
        });
        return shown.snapshot().isPresent();
    }
}
