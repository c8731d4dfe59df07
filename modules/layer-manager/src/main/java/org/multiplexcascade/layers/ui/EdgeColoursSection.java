package org.multiplexcascade.layers.ui;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.SwingUtilities;
import org.gephi.graph.api.GraphModel;
import org.multiplexcascade.layers.Mapping;
import org.multiplexcascade.layers.edit.EdgeColours;
import org.multiplexcascade.layers.edit.LayerList;
import org.multiplexcascade.layers.edit.MappingForm;
import org.multiplexcascade.wording.Words;

/** Chooses what the canvas shows: the user's own edge colours, a colour for each layer, or one layer alone. */
final class EdgeColoursSection extends Section {
    private static final long serialVersionUID = 1L;
    // A choice is the place of the only layer to show, or one of these.
    private static final int OWN_COLOURS = -2;
    private static final int BY_LAYER = -1;

    private final ChoiceBox<Integer> box = new ChoiceBox<>("show", this::choose);
    private int pending;

    EdgeColoursSection() {
        addLabelled("show", box);
    }

    @Override
    void render(MappingForm form, Mapping mapping) {
        if (pending > 0) {
            return;
        }
        Map<Integer, String> labels = new LinkedHashMap<>();
        labels.put(OWN_COLOURS, Text.of("show.own"));
        labels.put(BY_LAYER, Text.of("show.byLayer"));
        List<String> layers = form.layers().names();
        for (int i = 0; i < layers.size(); i++) {
            labels.put(i, Text.of("show.only", Words.quote(layers.get(i))));
        }
        GraphModel model = form.graphModel();
        if (EdgeColours.areOutdated(model, form.layers())) {
            choose(OWN_COLOURS);
        } else if (EdgeColours.arePainted(model)) {
            box.offer(
                    labels,
                    EdgeColours.onlyLayerShown(model).map(layers::indexOf).orElse(BY_LAYER));
        } else {
            box.offer(labels, OWN_COLOURS);
        }
    }

    private void choose(int choice) {
        MappingForm form = form();
        if (form == null) {
            return;
        }

        pending++;
        GraphEdits.run(() -> {
            try {
                paint(form.graphModel(), form.layers(), choice);
            } finally {
                SwingUtilities.invokeLater(() -> {
                    pending--;
                    display(form());
                });
            }
        });
    }

    private static void paint(GraphModel model, LayerList layers, int choice) {
        if (choice == OWN_COLOURS) {
            EdgeColours.restore(model);
        } else if (choice == BY_LAYER) {
            EdgeColours.colourByLayer(model, layers);
        } else {
            EdgeColours.showOnly(model, layers, layers.names().get(choice));
        }
    }
}
