package org.multiplexcascade.io.append;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.StreamSupport;
import org.gephi.graph.api.Configuration;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.io.importer.api.ColumnDraft;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.ContainerUnloader;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.ElementDraft;
import org.gephi.io.processor.plugin.AppendProcessor;
import org.gephi.project.api.Workspace;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.gephi.graph.ImportRecord;
import org.multiplexcascade.gephi.graph.Workspaces;
import org.multiplexcascade.gephi.locking.GraphAccess;
import org.multiplexcascade.io.container.ContainerDraft;
import org.multiplexcascade.read.source.Place;
import org.multiplexcascade.read.source.Reading;
import org.multiplexcascade.settings.Settings;
import org.multiplexcascade.table.Source;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/** Gephi's Append, but with every tie an edge of its own, in its layer, and with columns matched by title. */
public class Appender extends AppendProcessor {
    private final Map<ElementDraft, Element> placed = new HashMap<>();

    /**
     * Adds the content of a container whose merging is turned off.
     *
     * @param settings say where the file has its layers, if not in its kinds or a column named like a layer
     * @param read what was assumed in reading the file
     * @return those notes, and what was assumed here
     * @throws InputException if the workspace cannot hold all of it; the workspace is then unchanged
     */
    public final List<String> append(ContainerUnloader file, Settings settings, List<String> read, Workspace target)
            throws InputException {
        GraphModel model = Workspaces.graphOf(target);
        ContainerDraft content = new ContainerDraft(file, new Reading(settings, Monitor.NONE));
        List<String> notes = new ArrayList<>(read);
        requireSameMakeUp(file, model, content.place);
        LayerPlan layers = new LayerPlan(model, content, notes);
        try {
            containers = new ContainerUnloader[] {file};
            super.process(withTimeOf(model, file), target);
            String name = target.getName();
            GraphAccess.write(model, writer -> {
                layers.begin(writer, name, notes);
                ColumnMatch ofNodes = new ColumnMatch(writer, file, model.getNodeTable(), column -> false, notes);
                ColumnMatch ofEdges = new ColumnMatch(writer, file, model.getEdgeTable(), layers::isRepeatedBy, notes);
                placed.forEach((draft, element) -> {
                    if (element instanceof Edge) {
                        ofEdges.copy(draft, element);
                        layers.write(writer, (EdgeDraft) draft, (Edge) element);
                    } else {
                        ofNodes.copy(draft, element);
                    }
                });
            });
        } finally {
            placed.clear();
        }
        layers.finish();
        record(target, file, notes, layers);
        return notes;
    }

    /** The processor gives the workspace the file's time format, which a file without times must not change. */
    private static ContainerUnloader withTimeOf(GraphModel model, ContainerUnloader file) {
        if (!hasTimes(file)) {
            ((ContainerLoader) file).setTimeFormat(model.getTimeFormat());
        }
        return file;
    }

    private static boolean hasTimes(ContainerUnloader file) {
        Predicate<ElementDraft> timed = draft ->
                draft.getTimeSet() != null || draft.getGraphTimestamp() != null || draft.getGraphInterval() != null;
        return any(file.getNodeColumns(), ColumnDraft::isDynamic)
                || any(file.getEdgeColumns(), ColumnDraft::isDynamic)
                || any(file.getNodes(), timed)
                || any(file.getEdges(), timed);
    }

    private static <T> boolean any(Iterable<T> items, Predicate<? super T> test) {
        return StreamSupport.stream(items.spliterator(), false).anyMatch(test);
    }

    private static void requireSameMakeUp(ContainerUnloader file, GraphModel model, Place place) throws InputException {
        Configuration held = model.getConfiguration();
        ColumnDraft weight = file.getEdgeColumn("weight");
        String difference = null;
        if (file.getEdgeCount() > 0
                && (weight != null && weight.isDynamic()) != (held.getEdgeWeightType() != Double.class)) {
            difference = "weights that change with time, and the other has fixed ones";
        } else if (hasTimes(file) && file.getTimeRepresentation() != held.getTimeRepresentation()) {
            difference = "timestamps, and the other is made for intervals";
        } else if (file.getElementIdType().getTypeClass() != held.getNodeIdType()) {
            difference = "ids of another type than the other";
        }
        if (difference != null) {
            throw place.problem("Gephi cannot join this file and the workspace: one has " + difference
                    + ". Open it in a new workspace.");
        }
    }

    /** No one file gives this network any more, so a report's command must name none. */
    private static void record(Workspace target, ContainerUnloader file, List<String> notes, LayerPlan layers) {
        GraphModel model = Workspaces.graphOf(target);
        Source before = ImportRecord.read(model);
        List<String> all = new ArrayList<>(before.notes);
        all.add(Words.quote(Objects.toString(file.getSource(), "Another file")) + " was appended.");
        all.addAll(notes);
        Set<String> withoutKinds = new HashSet<>(before.layersWithoutKinds);
        withoutKinds.addAll(layers.leftWithoutKinds());
        ImportRecord.write(model, new Source(Source.UNKNOWN.files, List.of(), all, before.kindsFrom, withoutKinds));
        Workspaces.controller().setSource(target, null);
    }

    /** Columns and cells are written afterwards, under the lock that Gephi leaves out. */
    @Override
    protected final void flushColumns(ContainerUnloader file) {}

    @Override
    protected final void flushToElementAttributes(ContainerUnloader file, ElementDraft draft, Element element) {
        placed.put(draft, element);
    }
}
