package org.multiplexcascade.panel.ui;

import java.awt.Color;
import java.util.List;
import javax.swing.JCheckBox;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.layers.ui.widgets.PlainText;
import org.multiplexcascade.mapping.Layer;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.panel.session.Frame;
import org.multiplexcascade.panel.session.Scene;
import org.multiplexcascade.panel.session.SingleCascade;
import org.multiplexcascade.wording.Words;
import org.openide.util.NbBundle;

/** Who set off whom, while playback follows one cascade. */
@NbBundle.Messages({
    "CausesPart.highlight=Highlight its ties",
    "CausesPart.highlightTip=Colour the ties that set off a node by their layers, and fade the others. Gephi 0.11 selects them meanwhile.",
    "CausesPart.key=The colour of each layer's ties",
    "CausesPart.list=The active nodes, latest first, with the neighbours and layers that set them off",
    "CausesPart.ties=ties",
    "CausesPart.seed=seed",
    "# {0} - labels",
    "# {1} - layers",
    "CausesPart.by=by {0} ({1})",
    "# {0} - a label",
    "# {1} - a step",
    "# {2} - neighbours and their layers",
    "CausesPart.inFull={0} was set off at step {1} by {2}.",
    "CausesPart.about=Click a row to read it in full."
})
final class CausesPart extends Part {
    private static final long serialVersionUID = 1L;

    private final JCheckBox highlight = Look.button(
            new JCheckBox(), "highlightTies", Bundle.CausesPart_highlight(), Bundle.CausesPart_highlightTip());
    private final RowList key = new RowList("tieColours", Bundle.CausesPart_key(), 0);
    private final RowList fired = new RowList("firedLayers", Bundle.CausesPart_list(), 3).inTwoLines();
    private final PlainText inFull = Look.note("setOffBy");

    private transient @Nullable Frame listed;

    CausesPart() {
        highlight.addActionListener(event -> inSession(session -> session.highlightTies(highlight.isSelected())));
        add(highlight, "wmin 0");
        add(key.pane());
        add(fired.pane());
        add(inFull);
    }

    @Override
    boolean render(Scene shown) {
        Frame frame = shown.session().frame().orElse(null);
        SingleCascade cascade = frame == null ? null : frame.single().orElse(null);
        if (frame == null || cascade == null) {
            clear();
            return false;
        }
        if (!frame.equals(listed)) {
            listed = frame;
            int active = cascade.sizeAt(frame.step());
            fired.empty();
            fired.fill(active, index -> row(frame, cascade, cascade.node(active - 1 - index)));
            Look.say(inFull, Bundle.CausesPart_about());
        }
        highlight.setSelected(shown.session().highlightsTies());
        List<Layer> layers = frame.outcome().snapshot().network().layers();
        key.fit(
                highlight.isSelected() ? layers.size() : 0,
                6,
                place -> new Row(layers.get(place).name, Bundle.CausesPart_ties())
                        .dot(cascade.ties.colourOf(layers.get(place).name)));
        return true;
    }

    @Override
    void clear() {
        listed = null;
        fired.empty();
        key.empty();
    }

    private Row row(Frame frame, SingleCascade cascade, int node) {
        MappedNetwork network = frame.outcome().snapshot().network();
        String label = network.nodeLabel(node);
        Color colour = frame.colours().apply(node);
        if (cascade.stepOf(node) == 0) {
            return new Row(label, Bundle.CausesPart_seed()).dot(colour);
        }
        String by = Bundle.CausesPart_by(
                String.join(", ", network.labels(cascade.traced.causes(node))),
                String.join(", ", cascade.layersThatFired(node)));
        String sentence =
                Bundle.CausesPart_inFull(Words.quote(label), cascade.stepOf(node), cascade.traced.causesInWords(node));
        return new Row(label, by).dot(colour).tip(sentence).onChoice(() -> Look.say(inFull, sentence));
    }
}
