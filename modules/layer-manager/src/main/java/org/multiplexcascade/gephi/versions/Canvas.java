package org.multiplexcascade.gephi.versions;

import java.awt.EventQueue;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.tools.spi.NodeClickEventListener;
import org.gephi.tools.spi.ToolEventListener;
import org.gephi.tools.spi.ToolSelectionType;
import org.gephi.visualization.api.VisualizationController;
import org.multiplexcascade.gephi.graph.Workspaces;
import org.openide.util.Lookup;

/** The canvas of the Graph window, which was written anew for 0.11. */
public final class Canvas {
    private static final String USERS_EDGE_MODE = "org.multiplexcascade.edgeColours.1.canvasMode";
    private static final String OWN_COLOURS = "SELF";

    private Canvas() {}

    /** The selected nodes, which the controller gives in 0.10 and its model in 0.11. */
    public static List<Node> selectedNodes(VisualizationController canvas) {
        Object nodes = Members.find(VisualizationController.class, "getSelectedNodes")
                .map(method -> Members.call(method, canvas))
                .orElseGet(() -> askModel(canvas, "getSelectedNodes").orElse(List.of()));
        return Arrays.stream(((Collection<?>) nodes).toArray())
                .map(Node.class::cast)
                .collect(Collectors.toList());
    }

    /** A tool's listener for clicks on nodes. In 0.11 it must also answer whether it used the click. */
    public static ToolEventListener onNodeClick(Consumer<List<Node>> action) {
        Class<NodeClickEventListener> type = NodeClickEventListener.class;
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> {
                    if (method.getDeclaringClass() == Object.class) {
                        return method.getName().equals("equals") ? self == arguments[0] : method.invoke(action);
                    }
                    List<Node> nodes = List.of((Node[]) arguments[0]);
                    if (!nodes.isEmpty()) {
                        action.accept(nodes);
                    }
                    return !nodes.isEmpty();
                }));
    }

    /** The selection for a tool that takes one node at a click. In 0.11 the plain one takes all that overlap there. */
    public static ToolSelectionType oneNodeAtATime() {
        return constant(ToolSelectionType.class, "SINGLE_NODE_SELECTION").orElse(ToolSelectionType.SELECTION);
    }

    /**
     * Has the canvas draw the current graph's edges in their own colours, or as the user had it before. In 0.11 it
     * ignores their colours by default; 0.10 always shows them. The user's setting is saved with the graph meanwhile.
     */
    public static void showEdgeColours(GraphModel model, boolean shown) {
        ifShowing(model, canvas -> showEdgeColours(canvas, model.getGraph(), shown));
    }

    /** Acts on the Swing thread, if the canvas then shows this graph. */
    static void ifShowing(GraphModel model, Consumer<VisualizationController> action) {
        controller()
                .ifPresent(canvas -> EventQueue.invokeLater(() -> {
                    if (Workspaces.currentGraph().filter(model::equals).isPresent()) {
                        action.accept(canvas);
                    }
                }));
    }

    /** Only 0.11 tells. */
    public static boolean isDark() {
        return controller()
                .flatMap(canvas -> askModel(canvas, "isBackgroundColorDark"))
                .filter(Boolean.TRUE::equals)
                .isPresent();
    }

    private static Optional<VisualizationController> controller() {
        return Optional.ofNullable(Lookup.getDefault().lookup(VisualizationController.class));
    }

    /** The same for a given canvas, which must be showing this graph. */
    public static void showEdgeColours(VisualizationController canvas, Graph graph, boolean shown) {
        askModel(canvas, "getEdgeColorMode").map(mode -> (Enum<?>) mode).ifPresent(mode -> {
            boolean own = mode.name().equals(OWN_COLOURS);
            Object users = graph.getAttribute(USERS_EDGE_MODE);
            if (shown && !own) {
                graph.setAttribute(USERS_EDGE_MODE, mode.name());
                setEdgeMode(canvas, mode.getDeclaringClass(), OWN_COLOURS);
            } else if (!shown && users != null) {
                graph.removeAttribute(USERS_EDGE_MODE);
                setEdgeMode(canvas, mode.getDeclaringClass(), own ? users.toString() : mode.name());
            }
        });
    }

    private static void setEdgeMode(VisualizationController canvas, Class<?> modes, String name) {
        Method setter = Members.require(VisualizationController.class, "setEdgeColorMode", modes);
        constant(modes, name).ifPresent(mode -> Members.call(setter, canvas, mode));
    }

    /** Empty in 0.10, which has no such model, and in 0.11 while no workspace is open. */
    static Optional<Object> askModel(VisualizationController canvas, String getter) {
        return Members.find(VisualizationController.class, "getModel").map(getModel -> {
            Object model = Members.call(getModel, canvas);
            return model == null ? null : Members.call(Members.require(getModel.getReturnType(), getter), model);
        });
    }

    private static <T> Optional<T> constant(Class<T> type, String name) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> ((Enum<?>) constant).name().equals(name))
                .findFirst();
    }
}
