package org.multiplexcascade.panel.session;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gephi.graph.api.Node;
import org.multiplexcascade.gephi.graph.Columns;
import org.multiplexcascade.layers.Mappings;
import org.multiplexcascade.layers.watch.SnapshotFeed;

/** The blocked nodes that a workspace's mapping names one by one. Each change runs the cascade again. */
public final class BlockList {
    private final CascadeSession session;

    /** The mapping holds ids or, from the command line, labels. */
    private final Map<String, Node> known = new ConcurrentHashMap<>();

    BlockList(CascadeSession session) {
        this.session = session;
    }

    public List<String> names() {
        return session.mapping().blockedNodes();
    }

    /** Empty if the graph had no such node at the last {@link #review}. */
    public Optional<Node> nodeNamed(String name) {
        return Optional.ofNullable(known.get(name));
    }

    public Set<Node> nodes() {
        return names().stream().flatMap(name -> nodeNamed(name).stream()).collect(Collectors.toSet());
    }

    public boolean holds(Collection<Node> nodes) {
        Set<String> ids = new HashSet<>(names());
        nodes().forEach(node -> ids.add(id(node)));
        return nodes.stream().map(BlockList::id).allMatch(ids::contains);
    }

    public void add(Collection<Node> nodes) {
        change(Set.of(), nodes.stream().filter(Predicate.not(nodes()::contains)).collect(Collectors.toList()));
    }

    /** Blocks the nodes or, if all of them are blocked already, unblocks them. */
    public void toggle(Collection<Node> nodes) {
        if (holds(nodes)) {
            Set<String> ids = nodes.stream().map(BlockList::id).collect(Collectors.toSet());
            remove(names().stream()
                    .filter(name ->
                            ids.contains(nodeNamed(name).map(BlockList::id).orElse(name)))
                    .collect(Collectors.toSet()));
        } else {
            add(nodes);
        }
    }

    public void remove(Set<String> names) {
        change(names, List.of());
    }

    /** Also unblocks those that a column blocks. */
    public void clear() {
        session.blockAdvice().disown(names());
        session.changeMapping(mapping -> mapping.withBlockedNodes(List.of()).withBlockedFrom(null));
    }

    /**
     * Finds the nodes behind new names, and forgets the nodes that were deleted, as deleted seeds are forgotten. It may
     * wait for the graph's lock. Tells whether that changed the mapping.
     */
    public boolean review() {
        Set<String> unknown = new HashSet<>(names());
        known.keySet().retainAll(unknown);
        unknown.removeAll(known.keySet());
        if (!unknown.isEmpty()) {
            Node[] all = session.model().getGraph().getNodes().toArray();
            for (Function<Node, String> nameOf : List.<Function<Node, String>>of(BlockList::id, Columns::label)) {
                Arrays.stream(all)
                        .filter(node -> unknown.contains(nameOf.apply(node)))
                        .forEach(node -> known.putIfAbsent(nameOf.apply(node), node));
            }
        }
        synchronized (session) {
            List<String> kept = new ArrayList<>(names());
            boolean changed = kept.removeIf(name ->
                    nodeNamed(name).filter(node -> node.getStoreId() < 0).isPresent());
            if (changed) {
                Mappings.set(session.model(), session.mapping().withBlockedNodes(kept));
                SnapshotFeed.refresh();
            }
            return changed;
        }
    }

    void change(Set<String> removed, Collection<Node> added) {
        session.blockAdvice().disown(removed);
        session.changeMapping(mapping -> {
            Set<String> names = new LinkedHashSet<>(mapping.blockedNodes());
            names.removeAll(removed);
            for (Node node : added) {
                names.add(id(node));
                known.put(id(node), node);
            }
            return mapping.withBlockedNodes(List.copyOf(names));
        });
    }

    static String id(Node node) {
        return node.getId().toString();
    }
}
