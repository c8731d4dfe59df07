package org.multiplexcascade.panel.session;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gephi.graph.api.Node;
import org.multiplexcascade.gephi.graph.BlockedNodes;

/** The blocked nodes that a workspace's mapping names one by one. Each change runs the cascade again. */
public final class BlockList {
    private final CascadeSession session;

    private final BlockedNodes known;

    BlockList(CascadeSession session, BlockedNodes known) {
        this.session = session;
        this.known = known;
    }

    public List<String> names() {
        return session.mapping().blockedNodes();
    }

    /** Empty if the graph had no such node when it was last read. */
    public Optional<Node> nodeNamed(String name) {
        return known.named(name);
    }

    public Set<Node> nodes() {
        return names().stream().flatMap(name -> nodeNamed(name).stream()).collect(Collectors.toSet());
    }

    public boolean holds(Collection<Node> nodes) {
        Set<String> ids = new HashSet<>(names());
        nodes().forEach(node -> ids.add(BlockedNodes.id(node)));
        return nodes.stream().map(BlockedNodes::id).allMatch(ids::contains);
    }

    public void add(Collection<Node> nodes) {
        change(Set.of(), nodes.stream().filter(Predicate.not(nodes()::contains)).collect(Collectors.toList()));
    }

    /** Blocks the nodes or, if all of them are blocked already, unblocks them. */
    public void toggle(Collection<Node> nodes) {
        if (holds(nodes)) {
            Set<String> ids = nodes.stream().map(BlockedNodes::id).collect(Collectors.toSet());
            remove(names().stream()
                    .filter(name ->
                            ids.contains(nodeNamed(name).map(BlockedNodes::id).orElse(name)))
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

    void change(Set<String> removed, Collection<Node> added) {
        session.blockAdvice().disown(removed);
        session.changeMapping(mapping -> {
            Set<String> names = new LinkedHashSet<>(mapping.blockedNodes());
            names.removeAll(removed);
            added.stream().map(known::remember).forEach(names::add);
            return mapping.withBlockedNodes(List.copyOf(names));
        });
    }
}
