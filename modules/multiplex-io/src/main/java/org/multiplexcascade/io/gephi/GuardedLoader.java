package org.multiplexcascade.io.gephi;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.gephi.io.importer.api.ColumnDraft;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.EdgeDirectionDefault;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.ElementDraft;
import org.gephi.io.importer.api.NodeDraft;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.read.source.Fields;
import org.multiplexcascade.read.source.Place;
import org.multiplexcascade.read.source.ReadingLimits;
import org.multiplexcascade.wording.InputException;

/**
 * Stands between one of Gephi's importers and its container. Left alone, the container drops an edge whose id is taken
 * or whose direction differs from the default, turns "INFORMAL" into "InfinityORMAL", and reads "yes" as false.
 *
 * <p>It uses proxies because only a few of some hundred methods need a guard, and their list differs between releases.
 */
final class GuardedLoader {

    private final ContainerLoader container;
    private final Place place;
    private final Set<String> edgeIds = new HashSet<>();
    private final Set<Object> kinds = new HashSet<>();
    private final ElementDraft.Factory factory = new Factory();
    private int nextId;

    /** The direction that the file gave as its default. The container's own stays mixed. */
    EdgeDirectionDefault statedDefault = EdgeDirectionDefault.MIXED;

    /** The id that the file gave each edge, by the id that it has. */
    final Map<String, String> givenIds = new HashMap<>();

    int renamedEdges;

    GuardedLoader(ContainerLoader container, Place place) {
        this.container = container;
        this.place = place;
    }

    /** Returns the loader to hand to the importer. */
    ContainerLoader loader() {
        return proxy(ContainerLoader.class, (self, method, arguments) -> onLoader(method, arguments));
    }

    private @Nullable Object onLoader(Method method, Object[] arguments) throws Throwable {
        switch (method.getName()) {
            case "factory":
                return factory;
            case "setEdgeDefault":
                statedDefault = (EdgeDirectionDefault) arguments[0];
                return null;
            case "setElementIdType":
                // Ids stay text, in which 01 and 1 are different nodes.
                return null;
            case "edgeExists":
                // The importer that asks about two nodes does so to skip their further edges.
                return arguments.length == 1 && container.edgeExists((String) arguments[0]);
            case "getNode":
                return guarded(NodeDraft.class, container.getNode((String) arguments[0]));
            case "addEdge":
                checkKind((EdgeDraft) arguments[0]);
                return forward(container, method, arguments);
            default:
                return forward(container, method, arguments);
        }
    }

    /** The proxy wraps a refusal in an unchecked exception, which gets out through the importer. */
    private void checkKind(EdgeDraft edge) throws InputException {
        if (edge.getType() != null) {
            edge.setType(edge.getType().toString());
            kinds.add(edge.getType());
        }
        ReadingLimits.requireFewLayers(place, kinds.size());
        ReadingLimits.requireRoomForElements(place, edgeIds.size());
    }

    private <T extends ElementDraft> T guarded(Class<T> type, T draft) {
        return proxy(type, new DraftGuard(draft));
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static @Nullable Object forward(Object target, Method method, Object @Nullable [] arguments)
            throws Throwable {
        for (int i = 0; arguments != null && i < arguments.length; i++) {
            if (arguments[i] instanceof Proxy) {
                arguments[i] = ((DraftGuard) Proxy.getInvocationHandler(arguments[i])).draft;
            }
        }
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }

    private final class DraftGuard implements InvocationHandler {
        private final ElementDraft draft;

        DraftGuard(ElementDraft draft) {
            this.draft = draft;
        }

        @Override
        public @Nullable Object invoke(Object self, Method method, Object[] arguments) throws Throwable {
            boolean parsing = method.getName().equals("parseAndSetValue") && arguments.length == 2;
            if (parsing && arguments[1] != null && setStaticValue((String) arguments[0], (String) arguments[1])) {
                return null;
            }
            if (method.getName().equals("toString")) {
                return describe();
            }
            return forward(draft, method, arguments);
        }

        /** Gephi's messages name an element by this. */
        private String describe() {
            if (draft instanceof EdgeDraft) {
                EdgeDraft edge = (EdgeDraft) draft;
                if (edge.getSource() != null && edge.getTarget() != null) {
                    return edge.getSource().getId() + " -> " + edge.getTarget().getId();
                }
            }
            return draft.getId();
        }

        private boolean setStaticValue(String key, String text) {
            ColumnDraft column =
                    draft instanceof NodeDraft ? container.getNodeColumn(key) : container.getEdgeColumn(key);
            if (column == null || column.isDynamic() || text.isEmpty()) {
                return false;
            }
            if (column.getTypeClass() == String.class) {
                draft.setValue(key, text);
            } else if (column.getTypeClass() == Boolean.class && !text.equalsIgnoreCase("null")) {
                Boolean truth = Fields.TRUTH_VALUES.get(text.strip().toLowerCase(Locale.ROOT));
                if (truth == null) {
                    throw new IllegalArgumentException(text + " is neither true nor false");
                }
                draft.setValue(key, truth);
            } else {
                draft.parseAndSetValue(key, text.strip());
            }
            return true;
        }
    }

    private final class Factory implements ElementDraft.Factory {
        @Override
        public NodeDraft newNodeDraft() {
            return guarded(NodeDraft.class, container.factory().newNodeDraft());
        }

        @Override
        public NodeDraft newNodeDraft(String id) {
            return guarded(NodeDraft.class, container.factory().newNodeDraft(id));
        }

        @Override
        public EdgeDraft newEdgeDraft() {
            while (edgeIds.contains(Integer.toString(nextId))) {
                nextId++;
            }
            return withId(Integer.toString(nextId));
        }

        @Override
        public EdgeDraft newEdgeDraft(String id) {
            boolean taken = edgeIds.contains(id);
            renamedEdges += taken ? 1 : 0;
            EdgeDraft edge = taken ? newEdgeDraft() : withId(id);
            givenIds.put(edge.getId(), id);
            return edge;
        }

        private EdgeDraft withId(String id) {
            edgeIds.add(id);
            return guarded(EdgeDraft.class, container.factory().newEdgeDraft(id));
        }
    }
}
