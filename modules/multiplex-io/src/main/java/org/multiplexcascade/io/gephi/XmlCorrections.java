package org.multiplexcascade.io.gephi;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.gephi.io.importer.api.ColumnDraft;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.EdgeDirection;
import org.gephi.io.importer.api.EdgeDirectionDefault;
import org.gephi.io.importer.api.EdgeDraft;
import org.multiplexcascade.read.draft.NetworkDraft;
import org.multiplexcascade.read.draft.TextColumn;
import org.multiplexcascade.read.draft.Weights;
import org.multiplexcascade.read.source.Place;
import org.multiplexcascade.read.source.Reading;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/** Puts back what the survey of a GEXF or GraphML file found and Gephi's importer rounded or passed over. */
final class XmlCorrections {
    private static final Map<String, EdgeDirection> GEXF_DIRECTIONS = Map.of(
            "directed", EdgeDirection.DIRECTED,
            "undirected", EdgeDirection.UNDIRECTED,
            "mutual", EdgeDirection.UNDIRECTED);
    private static final Map<String, EdgeDirection> GRAPHML_DIRECTIONS = Map.of(
            "true", EdgeDirection.DIRECTED,
            "1", EdgeDirection.DIRECTED,
            "false", EdgeDirection.UNDIRECTED,
            "0", EdgeDirection.UNDIRECTED);

    private final XmlSurvey survey;
    private final Container container;
    private final Reading reading;
    private final Place place;
    private final TextColumn relations = new TextColumn();

    XmlCorrections(XmlSurvey survey, Container container, Reading reading, Place place) {
        this.survey = survey;
        this.container = container;
        this.reading = reading;
        this.place = place;
    }

    /** Before the import: the importers skip the values of an attribute that the file does not declare. */
    void declareMissingColumns() {
        ContainerLoader loader = container.getLoader();
        survey.undeclaredForNodes.forEach(
                id -> loader.addNodeColumn(id, String.class).setTitle(id));
        survey.undeclaredForEdges.forEach(
                id -> loader.addEdgeColumn(id, String.class).setTitle(id));
    }

    /** After the import: sets weights and stated directions, and returns the file's default direction. */
    EdgeDirectionDefault apply() throws InputException {

        if (container.getUnloader().getEdgeCount() != survey.lines.size()) {
            throw place.problem("Gephi's importer read "
                    + container.getUnloader().getEdgeCount() + " of the file's " + survey.lines.size()
                    + " edges. The others are not where the format expects them.");
        }
        TextColumn texts = new TextColumn();
        for (int i = 0; i < survey.lines.size(); i++) {
            texts.put(i, Objects.requireNonNullElse(survey.weights.cell(i), survey.defaultWeight));
        }
        IntToDoubleFunction weights = new Weights(reading, place, texts, survey.lines::getInt).readAsEdgeWeights(true);
        int index = 0;
        for (EdgeDraft edge : container.getUnloader().getEdges()) {
            String type = Objects.toString(survey.types.cell(index), "");
            edge.setWeight(weights.applyAsDouble(index));
            if (edge.getLabel() == null && !survey.defaultLabel.isEmpty()) {
                edge.setLabel(survey.defaultLabel);
            }
            edge.setDirection(
                    (survey.isGexf() ? GEXF_DIRECTIONS : GRAPHML_DIRECTIONS).get(type.toLowerCase(Locale.ROOT)));
            if (edge.getDirection() == null && !type.isEmpty()) {
                if (!survey.isGexf()) {
                    throw place.problem(
                            survey.lines.getInt(index),
                            "An edge's \"directed\" is true or false, not " + Words.quote(type) + ".");
                }
                reading.note("Some edges have a type that is not a direction. It was kept in the column \"type\".");
                relations.put(index, type);
            }
            index++;
        }
        noteDynamicWeights(texts);
        survey.keysForAll.forEach(this::shareDefault);
        return defaultDirection();
    }

    /** Gephi gives the default of a key for all to the edges alone. */
    private void shareDefault(String key) {
        ColumnDraft ofEdges = container.getUnloader().getEdgeColumn(key);
        ColumnDraft ofNodes = container.getUnloader().getNodeColumn(key);
        if (ofEdges != null && ofNodes != null) {
            ofNodes.setDefaultValue(ofEdges.getDefaultValue());
        }
    }

    /** NetworkX writes an edge attribute named "type" where GEXF expects the direction. */
    NetworkDraft withRelations(NetworkDraft draft) {
        if (!relations.distinct().isEmpty()) {
            draft.edgeColumns.add("type", String.class, relations::cell);
        }
        return draft;
    }

    private void noteDynamicWeights(TextColumn plainWeights) {
        ColumnDraft weight = container.getUnloader().getEdgeColumn("weight");
        if (weight == null || !weight.isDynamic()) {
            return;
        }
        int index = 0;
        int lost = 0;
        for (EdgeDraft edge : container.getUnloader().getEdges()) {
            lost += plainWeights.cell(index++) != null && edge.getValue("weight") == null ? 1 : 0;
        }
        reading.noteCount(
                lost,
                "edge has",
                "edges have",
                "a fixed weight, which Gephi cannot keep beside weights that change with time.");
    }

    private EdgeDirectionDefault defaultDirection() throws InputException {
        EdgeDirection direction = GEXF_DIRECTIONS.get(survey.defaultDirection);
        if (direction != null) {
            return direction == EdgeDirection.DIRECTED
                    ? EdgeDirectionDefault.DIRECTED
                    : EdgeDirectionDefault.UNDIRECTED;
        }
        if (!survey.defaultDirection.isEmpty() && !survey.defaultDirection.equals("mixed")) {
            throw place.problem(
                    survey.lineOfGraph,
                    "The graph's default direction is " + Words.quote(survey.defaultDirection)
                            + ". It must be directed or undirected.");
        }
        return EdgeDirectionDefault.MIXED;
    }
}
