package org.multiplexcascade.gephi.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.project.api.Workspace;
import org.multiplexcascade.mapping.MappingSettings;
import org.multiplexcascade.settings.Settings;
import org.multiplexcascade.wording.InputException;

/**
 * The nodes behind the names that a workspace's mapping blocks. A name without a node is an error, so knowing the nodes
 * is what tells a deleted one from a mistyped one.
 *
 * <p>Whoever rewrites that list of names holds this object's monitor.
 */
public final class BlockedNodes {
    private final GraphModel model;

    /** The mapping holds ids or, from the command line, labels. */
    private final Map<String, Node> known = new ConcurrentHashMap<>();

    /** Their ids. Move to workspace deletes nodes before anybody notices where they went. */
    private final Set<String> deleted = ConcurrentHashMap.newKeySet();

    private BlockedNodes(GraphModel model) {
        this.model = model;
    }

    public static BlockedNodes of(GraphModel model) {
        return Workspaces.holding(model)
                .map(workspace -> in(workspace, model))
                .orElseGet(() -> new BlockedNodes(model));
    }

    private static synchronized BlockedNodes in(Workspace workspace, GraphModel model) {
        BlockedNodes nodes = workspace.getLookup().lookup(BlockedNodes.class);
        if (nodes == null) {
            nodes = new BlockedNodes(model);
            workspace.add(nodes);
        }
        return nodes;
    }

    /** Empty if the graph had no such node at the last {@link #review}. */
    public Optional<Node> named(String name) {
        return Optional.ofNullable(known.get(name));
    }

    /** Gives the name under which to block the node. */
    public String remember(Node node) {
        known.put(id(node), node);
        return id(node);
    }

    /** Finds the nodes behind new names, and unblocks those that were deleted. It may wait for the graph's lock. */
    public void review() {
        find(unknownNames()).forEach(known::putIfAbsent);
        synchronized (this) {
            Map<Boolean, List<String>> byDeletion = names().stream()
                    .collect(Collectors.partitioningBy(name ->
                            named(name).filter(node -> node.getStoreId() < 0).isPresent()));
            byDeletion.getOrDefault(true, List.of()).stream()
                    .flatMap(name -> named(name).stream())
                    .forEach(node -> deleted.add(id(node)));
            setNames(byDeletion.getOrDefault(false, List.of()));
        }
    }

    /** For a copy that has the other graph's mapping: blocks just those of its blocked nodes that came along. */
    public void carry(BlockedNodes from) {
        List<String> names = new ArrayList<>(names());
        Set<String> stayed = from.find(from.deleted).keySet();
        from.deleted.stream().filter(Predicate.not(stayed::contains)).sorted().forEach(names::add);
        names.retainAll(find(names).keySet());
        setNames(names.stream().distinct().collect(Collectors.toList()));
    }

    public static String id(Node node) {
        return node.getId().toString();
    }

    private synchronized Set<String> unknownNames() {
        Set<String> unknown = new HashSet<>(names());
        known.keySet().retainAll(unknown);
        unknown.removeAll(known.keySet());
        return unknown;
    }

    private Map<String, Node> find(Collection<String> names) {
        Map<String, Node> found = new HashMap<>();
        if (!names.isEmpty()) {
            Set<String> wanted = Set.copyOf(names);
            Node[] all = model.getGraph().getNodes().toArray();
            for (Function<Node, String> nameOf : List.<Function<Node, String>>of(BlockedNodes::id, Columns::label)) {
                Arrays.stream(all)
                        .filter(node -> wanted.contains(nameOf.apply(node)))
                        .forEach(node -> found.putIfAbsent(nameOf.apply(node), node));
            }
        }
        return found;
    }

    private List<String> names() {
        return mapping().map(saved -> saved.get(MappingSettings.BLOCKED)).orElse(List.of());
    }

    private synchronized void setNames(List<String> names) {
        mapping()
                .filter(saved -> !saved.get(MappingSettings.BLOCKED).equals(names))
                .ifPresent(saved -> SavedMapping.write(model, saved.with(MappingSettings.BLOCKED, names)));
    }

    /** A damaged mapping stays as it is. Taking a snapshot reports it. */
    private Optional<Settings> mapping() {
        try {
            return Optional.of(SavedMapping.read(model));
        } catch (InputException e) {
            return Optional.empty();
        }
    }
}
