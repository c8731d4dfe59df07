package org.multiplexcascade.panel.ui;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javax.swing.Icon;
import org.gephi.datalab.spi.ContextMenuItemManipulator;
import org.gephi.datalab.spi.ManipulatorUI;
import org.gephi.datalab.spi.nodes.NodesManipulator;
import org.gephi.datalab.spi.nodes.NodesManipulatorBuilder;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.gephi.visualization.spi.GraphContextMenuItem;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.panel.session.CascadeSession;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;

/** The right-click entries that seed, block and explain nodes, the same on the canvas and in the Data Laboratory. */
@NbBundle.Messages({
    "NodeMenuItem.start=Start a cascade here",
    "NodeMenuItem.startTip=Makes the selected nodes the only seeds, and colours the graph by their cascade",
    "NodeMenuItem.add=Add to the cascade's seeds",
    "NodeMenuItem.remove=Remove from the cascade's seeds",
    "NodeMenuItem.block=Block in cascades",
    "NodeMenuItem.unblock=Unblock in cascades",
    "NodeMenuItem.both=A node cannot be both a seed and blocked, so the cascade did not run. Unblock it, or choose other seeds.",
    "# {0} - a number of seeds",
    "# {1} - a number of blocked nodes",
    "NodeMenuItem.told=The cascade now has {0,choice,0#no seeds|1#1 seed|1<{0} seeds}{1,choice,0#|1# and 1 blocked node|1< and {1} blocked nodes}. See the column activation_probability, and the Cascade window in Overview."
})
public abstract class NodeMenuItem implements GraphContextMenuItem, NodesManipulator, NodesManipulatorBuilder {
    /** A group of their own, after Gephi's entries. */
    private static final int GROUP = 800;

    private final NodeUse use;
    private final int position;
    private volatile List<Node> selected = List.of();
    private volatile boolean onCanvas;

    NodeMenuItem(NodeUse use, int position) {
        this.use = use;
        this.position = position;
    }

    void change(CascadeSession session, List<Node> nodes) {
        use.toggle(session, nodes);
    }

    final boolean hasSeeds() {
        return session().filter(session -> !session.seeds().isEmpty()).isPresent();
    }

    final List<Node> selected() {
        return selected;
    }

    final Optional<CascadeSession> session() {
        return selected.stream().findFirst().flatMap(CascadeSession::holding);
    }

    @Override
    public void setup(Graph graph, Node[] nodes) {
        selected = List.of(nodes);
        onCanvas = true;
    }

    @Override
    public void setup(Node[] nodes, Node clickedNode) {
        selected = List.of(nodes);
        onCanvas = false;
    }

    @Override
    public boolean canExecute() {
        return !selected.isEmpty();
    }

    @Override
    public void execute() {
        session().ifPresent(session -> {
            change(session, selected);
            if (onCanvas) {
                CascadeTopComponent.reveal(use);
            } else {
                StatusDisplayer.getDefault()
                        .setStatusText(
                                Collections.disjoint(session.blocked().nodes(), session.seeds())
                                        ? Bundle.NodeMenuItem_told(
                                                session.seeds().size(),
                                                session.blocked().names().size())
                                        : Bundle.NodeMenuItem_both());
            }
        });
        // This entry lives as long as Gephi does, and a node holds its whole graph.
        selected = List.of();
    }

    @Override
    public NodesManipulator getNodesManipulator() {
        return this;
    }

    @Override
    public int getType() {
        return GROUP;
    }

    @Override
    public @Nullable ManipulatorUI getUI() {
        return null;
    }

    @Override
    public ContextMenuItemManipulator @Nullable [] getSubItems() {
        return null;
    }

    @Override
    public @Nullable Integer getMnemonicKey() {
        return null;
    }

    @Override
    public int getPosition() {
        return position;
    }

    @Override
    public boolean isAvailable() {
        return true;
    }

    @Override
    public String getDescription() {
        return "";
    }

    @Override
    public @Nullable Icon getIcon() {
        return null;
    }

    /** Replaces the seeds. */
    @ServiceProviders({
        @ServiceProvider(service = GraphContextMenuItem.class),
        @ServiceProvider(service = NodesManipulatorBuilder.class)
    })
    public static final class Start extends NodeMenuItem {
        public Start() {
            super(NodeUse.SEED, 0);
        }

        @Override
        void change(CascadeSession session, List<Node> nodes) {
            session.setSeeds(nodes);
        }

        @Override
        public String getName() {
            return Bundle.NodeMenuItem_start();
        }

        @Override
        public String getDescription() {
            return Bundle.NodeMenuItem_startTip();
        }

        @Override
        public Icon getIcon() {
            return Symbol.SEED;
        }
    }

    /** Adds to the seeds or takes from them, once there are some. */
    @ServiceProviders({
        @ServiceProvider(service = GraphContextMenuItem.class),
        @ServiceProvider(service = NodesManipulatorBuilder.class)
    })
    public static final class Toggle extends NodeMenuItem {
        public Toggle() {
            super(NodeUse.SEED, 100);
        }

        @Override
        public boolean isAvailable() {
            return hasSeeds();
        }

        @Override
        public String getName() {
            return session().filter(session -> session.areSeeds(selected())).isPresent()
                    ? Bundle.NodeMenuItem_remove()
                    : Bundle.NodeMenuItem_add();
        }
    }

    /** Blocks or unblocks. */
    @ServiceProviders({
        @ServiceProvider(service = GraphContextMenuItem.class),
        @ServiceProvider(service = NodesManipulatorBuilder.class)
    })
    public static final class Block extends NodeMenuItem {
        public Block() {
            super(NodeUse.BLOCK, 200);
        }

        @Override
        public String getName() {
            return session()
                            .filter(session -> session.blocked().holds(selected()))
                            .isPresent()
                    ? Bundle.NodeMenuItem_unblock()
                    : Bundle.NodeMenuItem_block();
        }
    }

    /** Only on the canvas, since the window that answers is not beside the Data Laboratory. */
    @ServiceProvider(service = GraphContextMenuItem.class)
    public static final class Why extends NodeMenuItem {
        public Why() {
            super(NodeUse.WHY, 300);
        }

        @Override
        public boolean isAvailable() {
            return hasSeeds();
        }

        @Override
        public String getName() {
            return Bundle.WhyPart_heading();
        }
    }
}
