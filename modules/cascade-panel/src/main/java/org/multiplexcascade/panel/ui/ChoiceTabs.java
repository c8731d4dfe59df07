package org.multiplexcascade.panel.ui;

import java.awt.Dimension;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import org.multiplexcascade.panel.session.Scene;
import org.openide.util.NbBundle;

/** The ways of choosing nodes. They stand above the chosen ones, so that no choice moves a list under the pointer. */
@NbBundle.Messages({
    "ChoiceTabs.seeds=Ways of choosing seeds",
    "ChoiceTabs.blocks=Ways of choosing nodes to block",
    "ChoiceTabs.search=Find",
    "ChoiceTabs.searchTip=Find nodes by name",
    "ChoiceTabs.column=Column",
    "ChoiceTabs.columnTip=All nodes that share a value",
    "ChoiceTabs.top=Top",
    "ChoiceTabs.topTip=The nodes that spread furthest alone",
    "ChoiceTabs.best=Best",
    "ChoiceTabs.bestTip=The few nodes that spread furthest together",
    "ChoiceTabs.who=Who to block",
    "ChoiceTabs.whoTip=The few nodes whose blocking cuts the spread most"
})
final class ChoiceTabs extends Part {
    private static final long serialVersionUID = 1L;

    private final transient List<Part> parts = new ArrayList<>();
    private final JTabbedPane tabs = new AsTallAsSelected();

    private ChoiceTabs(NodeUse use, String description) {
        Look.described(use.control("Tabs"), description, tabs);
        tabs.putClientProperty("JTabbedPane.tabInsets", new Insets(2, 3, 2, 3));
        tabs.setFont(Look.smallFont());
        tabs.putClientProperty("JTabbedPane.tabHeight", 24);
        tabs.putClientProperty("JTabbedPane.tabAreaAlignment", "fill");
        addTab(Bundle.ChoiceTabs_search(), Bundle.ChoiceTabs_searchTip(), new SearchTab(use));
        addTab(Bundle.ChoiceTabs_column(), Bundle.ChoiceTabs_columnTip(), new ColumnTab(use));
        tabs.addChangeListener(event -> revalidate());
        // The tabs' own listener keeps the wheel from the page.
        tabs.addMouseWheelListener(event -> dispatchEvent(SwingUtilities.convertMouseEvent(tabs, event, this)));
        add(tabs);
    }

    static ChoiceTabs forSeeds() {
        ChoiceTabs ways = new ChoiceTabs(NodeUse.SEED, Bundle.ChoiceTabs_seeds());
        ways.addTab(Bundle.ChoiceTabs_top(), Bundle.ChoiceTabs_topTip(), new TopTab());
        ways.addTab(Bundle.ChoiceTabs_best(), Bundle.ChoiceTabs_bestTip(), new BestTab());
        return ways;
    }

    static ChoiceTabs forBlocking() {
        ChoiceTabs ways = new ChoiceTabs(NodeUse.BLOCK, Bundle.ChoiceTabs_blocks());
        ways.addTab(Bundle.ChoiceTabs_who(), Bundle.ChoiceTabs_whoTip(), new WhoToBlockTab());
        return ways;
    }

    void showTop() {
        tabs.setSelectedIndex(tabs.indexOfTab(Bundle.ChoiceTabs_top()));
    }

    private void addTab(String title, String tip, Part part) {
        part.setBorder(BorderFactory.createEmptyBorder(5, 0, 0, 0));
        parts.add(part);
        tabs.addTab(title, null, part, tip);
    }

    @Override
    boolean render(Scene shown) {
        parts.forEach(part -> part.follow(shown));
        return shown.snapshot().isPresent();
    }

    @Override
    void clear() {
        parts.forEach(part -> part.follow(null));
    }

    private static final class AsTallAsSelected extends JTabbedPane {
        private static final long serialVersionUID = 1L;

        AsTallAsSelected() {
            super(TOP, SCROLL_TAB_LAYOUT);
        }

        @Override
        public Dimension getPreferredSize() {
            int tallest = 0;
            for (int tab = 0; tab < getTabCount(); tab++) {
                tallest = Math.max(tallest, getComponentAt(tab).getPreferredSize().height);
            }
            int spare = tallest - getSelectedComponent().getPreferredSize().height;
            return new Dimension(0, super.getPreferredSize().height - spare);
        }

        @Override
        public Dimension getMinimumSize() {
            return getPreferredSize();
        }
    }
}
