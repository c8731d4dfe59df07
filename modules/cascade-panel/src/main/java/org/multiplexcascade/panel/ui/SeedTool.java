package org.multiplexcascade.panel.ui;

import java.awt.Component;
import java.awt.Container;
import java.awt.FlowLayout;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.Icon;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import org.gephi.graph.api.Node;
import org.gephi.tools.api.ToolController;
import org.gephi.tools.spi.Tool;
import org.gephi.tools.spi.ToolEventListener;
import org.gephi.tools.spi.ToolSelectionType;
import org.gephi.tools.spi.ToolUI;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.gephi.versions.Canvas;
import org.multiplexcascade.panel.session.CascadeSession;
import org.openide.util.Lookup;
import org.openide.util.Mutex;
import org.openide.util.NbBundle;
import org.openide.util.lookup.ServiceProvider;
import org.openide.windows.TopComponent;

/** The canvas tool that seeds a clicked node or, on the Cascade window's pages for that, blocks or explains it. */
@ServiceProvider(service = Tool.class)
@NbBundle.Messages({
    "SeedTool.name=Cascade seeds",
    "SeedTool.description=Click nodes to start a cascade from them",
    "SeedTool.pick=&Pick"
})
public final class SeedTool implements Tool, ToolUI {
    /** Whether the tool is in hand, however it was taken up. */
    private static final JToggleButton.ToggleButtonModel IN_HAND = new JToggleButton.ToggleButtonModel();

    private static NodeUse use = NodeUse.SEED;
    private static @Nullable JLabel hint;

    /** On the Swing thread. */
    static void useFor(NodeUse next) {
        use = next;
        if (hint != null) {
            hint.setText(next.hint());
        }
    }

    /** A button that takes up and puts down the tool, as its button in the tool bar does. */
    static JToggleButton pickButton(NodeUse itsUse) {
        JToggleButton button =
                Look.button(new JToggleButton(), itsUse.control("Pick"), Bundle.SeedTool_pick(), itsUse.hint());
        ToolController tools = Lookup.getDefault().lookup(ToolController.class);
        button.setVisible(tools != null);
        button.setSelected(IN_HAND.isSelected());
        IN_HAND.addItemListener(event -> button.setSelected(IN_HAND.isSelected()));
        button.addActionListener(event -> {
            boolean wanted = button.isSelected();
            if (!pressInToolBar(TopComponent.getRegistry().getOpened().stream())) {
                tools.select(wanted ? registered() : null);
            }
            button.setSelected(IN_HAND.isSelected());
        });
        return button;
    }

    /**
     * Presses the tool's button, if one of the windows has it. Asked directly, Gephi's controller changes the tool but
     * leaves the last one's button pressed.
     */
    static boolean pressInToolBar(Stream<? extends Component> windows) {
        Optional<JToggleButton> own = windows.flatMap(SeedTool::withParts)
                .filter(part -> part instanceof JToggleButton && part.getParent() instanceof JToolBar)
                .map(JToggleButton.class::cast)
                .filter(button -> Symbol.SEED.equals(button.getIcon()))
                .findFirst();
        own.ifPresent(button -> button.doClick(0));
        return own.isPresent();
    }

    private static Stream<Component> withParts(Component whole) {
        Component[] parts = whole instanceof Container ? ((Container) whole).getComponents() : new Component[0];
        return Stream.concat(Stream.of(whole), Arrays.stream(parts).flatMap(SeedTool::withParts));
    }

    private static Tool registered() {
        return Lookup.getDefault().lookupAll(Tool.class).stream()
                .filter(SeedTool.class::isInstance)
                .findFirst()
                .orElseThrow();
    }

    @Override
    public void select() {
        Mutex.EVENT.readAccess(() -> IN_HAND.setSelected(true));
        CascadeTopComponent.reveal(null);
    }

    @Override
    public void unselect() {
        Mutex.EVENT.readAccess(() -> IN_HAND.setSelected(false));
    }

    @Override
    public ToolEventListener[] getListeners() {
        return new ToolEventListener[] {Canvas.onNodeClick(SeedTool::toggle)};
    }

    private static void toggle(List<Node> nodes) {
        // The canvas calls from the thread that draws it, which must not wait for the session or the graph.
        Mutex.EVENT.readAccess(
                () -> CascadeSession.holding(nodes.get(0)).ifPresent(session -> use.toggle(session, nodes)));
    }

    @Override
    public ToolUI getUI() {
        return this;
    }

    @Override
    public ToolSelectionType getSelectionType() {
        return Canvas.oneNodeAtATime();
    }

    @Override
    public JPanel getPropertiesBar(Tool tool) {
        JPanel bar = new JPanel(new FlowLayout(FlowLayout.TRAILING));
        hint = new JLabel(use.hint());
        bar.add(hint);
        return bar;
    }

    @Override
    public Icon getIcon() {
        return Symbol.SEED;
    }

    @Override
    public String getName() {
        return Bundle.SeedTool_name();
    }

    @Override
    public String getDescription() {
        return Bundle.SeedTool_description();
    }

    @Override
    public int getPosition() {
        return 190;
    }
}
