package org.multiplexcascade.panel.ui;

import java.util.ArrayList;
import java.util.List;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import org.gephi.graph.api.GraphModel;
import org.multiplexcascade.findings.Diagnosis;
import org.multiplexcascade.findings.Remedy;
import org.multiplexcascade.layers.Snapshot;
import org.multiplexcascade.layers.edit.Offer;
import org.multiplexcascade.layers.ui.widgets.OfferButton;
import org.multiplexcascade.layers.ui.widgets.PlainText;
import org.multiplexcascade.panel.session.CascadeSession;
import org.multiplexcascade.panel.session.Checkup;
import org.multiplexcascade.panel.session.Scene;
import org.openide.util.NbBundle;

/** Says so if the mapping cannot tell the nodes apart, and unfolds to the evidence and a button for each remedy. */
@NbBundle.Messages({
    "DiagnosisPart.fix=Fix\u2026",
    "DiagnosisPart.more=More\u2026",
    "DiagnosisPart.unfoldTip=Show or hide why, and what would help",
    "DiagnosisPart.remedyTip=Changes the mapping, ranks the nodes, and runs the cascade again"
})
final class DiagnosisPart extends Part {
    private static final long serialVersionUID = 1L;

    private final transient Runnable showRanking;
    private final PlainText headline = Look.named("diagnosis", new PlainText(""));
    private final PlainText evidence = Look.note("diagnosisEvidence");
    private final JToggleButton unfold =
            Look.button(new JToggleButton(), "showRemedies", "", Bundle.DiagnosisPart_unfoldTip());
    private final JPanel details = new JPanel(Look.column("insets 0, gapy 3"));
    private final transient List<OfferButton> buttons = new ArrayList<>();

    DiagnosisPart(Runnable showRanking) {
        this.showRanking = showRanking;
        setBorder(Look.alertBorder());
        headline.setFont(Look.smallFont());
        unfold.setFont(Look.smallFont());
        unfold.addItemListener(event -> details.setVisible(unfold.isSelected()));
        details.setVisible(false);
        details.add(evidence);
        add(Look.row(Look.STRETCH + "[]", headline, unfold));
        add(details);
    }

    @Override
    boolean render(Scene shown) {
        Checkup checkup = shown.session().checkup();
        Diagnosis diagnosis = checkup.diagnosis().orElse(null);
        Snapshot snapshot = shown.snapshot().orElse(null);
        if (diagnosis == null || snapshot == null) {
            unfold.setSelected(false);
            return false;
        }
        Look.say(headline, diagnosis.headline);
        Look.say(evidence, diagnosis.evidence);
        unfold.setText(diagnosis.remedies.isEmpty() ? Bundle.DiagnosisPart_more() : Bundle.DiagnosisPart_fix());
        while (buttons.size() < diagnosis.remedies.size()) {
            OfferButton button = new OfferButton("remedy" + (buttons.size() + 1)).wrapping();
            buttons.add(button);
            details.add(button, "wmin 0");
        }
        for (int place = 0; place < buttons.size(); place++) {
            OfferButton button = buttons.get(place);
            button.display(
                    place < diagnosis.remedies.size()
                            ? offer(diagnosis.remedies.get(place), snapshot.graphModel(), shown.session())
                            : null);
            button.setEnabled(!checkup.isUnderWay());
        }
        return true;
    }

    private Offer offer(Remedy remedy, GraphModel model, CascadeSession session) {
        return new Offer(model, remedy.label, Bundle.DiagnosisPart_remedyTip(), remedy::applyTo, () -> {
            session.runCascade();
            session.advice().rankAfresh();
            showRanking.run();
        });
    }
}
