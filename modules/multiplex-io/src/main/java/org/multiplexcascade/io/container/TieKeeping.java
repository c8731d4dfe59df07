package org.multiplexcascade.io.container;

import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.ContainerUnloader;
import org.gephi.io.importer.api.EdgeDirection;
import org.gephi.io.importer.api.EdgeDirectionDefault;
import org.gephi.io.importer.api.EdgeMergeStrategy;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.read.draft.LayerKinds;
import org.multiplexcascade.read.draft.NetworkDraft;
import org.multiplexcascade.read.source.Reading;
import org.multiplexcascade.read.source.ReadingLimits;
import org.multiplexcascade.settings.Settings;
import org.multiplexcascade.table.Source;
import org.multiplexcascade.wording.InputException;
import org.openide.util.Lookup;

/** The last step before Gephi's processor, after which it keeps every tie as an edge of its own. */
public final class TieKeeping {
    private TieKeeping() {}

    /** Keeps containers that are told "undirected" from merging a→b with b→a across layers as they close. */
    public static void beforeClosing(ContainerUnloader[] given) {
        for (ContainerUnloader container : given) {
            if (container.getEdgeDefault() == EdgeDirectionDefault.UNDIRECTED) {
                container.getEdges().forEach(edge -> edge.setDirection(EdgeDirection.UNDIRECTED));
            }
        }
    }

    /** Returns a container with all of a finished draft, and with merging turned off. */
    public static ContainerUnloader containerOf(NetworkDraft draft, String source, Monitor monitor)
            throws InputException {
        ReadingLimits.requireRoomForElements(draft.place, draft.edgeCount());
        Container container = draft instanceof ContainerDraft
                ? (Container) ((ContainerDraft) draft).container
                : Lookup.getDefault().lookup(Container.Factory.class).newContainer();
        container.setSource(source);
        container.getLoader().setEdgesMergeStrategy(EdgeMergeStrategy.NO_MERGE);
        try {
            ContainerWriter.write(draft, container.getUnloader(), monitor);
            return container.getUnloader();
        } catch (OutOfMemoryError e) {
            throw ReadingLimits.outOfMemory(draft.place, e);
        } finally {
            container.getReport().close();
            container.getReport().clean();
        }
    }

    /** Settles the kinds of what Gephi's own import has read, turns merging off, and returns the record of that. */
    public static Source prepare(ContainerUnloader container, Settings settings) {
        NetworkDraft draft = new ContainerDraft(container, new Reading(settings, Monitor.NONE));
        LayerKinds.settle(draft);
        ContainerWriter.write(draft, container, Monitor.NONE);
        ((ContainerLoader) container).setEdgesMergeStrategy(EdgeMergeStrategy.NO_MERGE);
        return draft.table().source;
    }
}
