package org.multiplexcascade.layers.copies;

import java.util.ArrayList;
import java.util.List;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;
import org.multiplexcascade.gephi.colours.NodeColours;
import org.multiplexcascade.gephi.colours.NodeSizes;
import org.multiplexcascade.gephi.colours.SavedEdgeColours;
import org.multiplexcascade.gephi.graph.BlockedNodes;
import org.multiplexcascade.gephi.graph.ImportRecord;
import org.multiplexcascade.gephi.graph.Workspaces;
import org.multiplexcascade.gephi.locking.GraphAccess;
import org.multiplexcascade.layers.MappingException;
import org.multiplexcascade.layers.Mappings;
import org.multiplexcascade.table.Source;
import org.multiplexcascade.wording.Words;

/** Gives a workspace what Gephi left behind when it copied nodes there: the attributes of the graph. */
final class Carrying {
    private static final String OUR_ATTRIBUTES = "org.multiplexcascade.";

    private Carrying() {}

    /** A workspace that held a network already keeps its own choices and seeds, and gets only the colours and sizes. */
    static void carry(Workspace origin, Workspace copy, boolean wasEmpty, CopyWatch.Listener listener) {
        GraphModel from = Workspaces.graphOf(origin);
        GraphModel to = Workspaces.graphOf(copy);
        boolean carried = wasEmpty && GraphAccess.writeAndGet(to, writer -> addMissing(from.getGraph(), to.getGraph()));
        new NodeColours(to).carry(new NodeColours(from));
        new NodeSizes(to).carry(new NodeSizes(from));
        new SavedEdgeColours(to).carry(new SavedEdgeColours(from));
        if (from.getGraph().getAttribute(SavedEdgeColours.HIGHLIGHTED) != null) {
            to.getGraph().setAttribute(SavedEdgeColours.HIGHLIGHTED, true);
        }
        boolean same = sameMapping(from, to);
        if (carried && same) {
            BlockedNodes.of(to).carry(BlockedNodes.of(from));
        }
        if (!same) {
            listener.choicesDiffer(origin, copy);
        } else if (carried) {
            Source record = ImportRecord.read(to);
            List<String> notes = new ArrayList<>(record.notes);
            notes.add("Copied, perhaps in part, from the workspace " + Words.quote(origin.getName()) + ".");
            ImportRecord.write(
                    to, new Source(record.files, record.arguments, notes, record.kindsFrom, record.layersWithoutKinds));
            listener.carried(origin, copy);
        }
    }

    private static boolean addMissing(Graph from, Graph to) {
        boolean added = false;
        for (String key : List.copyOf(from.getAttributeKeys())) {
            Object value = from.getAttribute(key);
            if (key.startsWith(OUR_ATTRIBUTES) && value != null && to.getAttribute(key) == null) {
                to.setAttribute(key, value);
                added = true;
            }
        }
        return added;
    }

    private static boolean sameMapping(GraphModel from, GraphModel to) {
        try {
            return Mappings.get(from).equals(Mappings.get(to));
        } catch (MappingException e) {
            return false;
        }
    }
}
