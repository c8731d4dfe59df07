package org.multiplexcascade.panel.ui;

import java.awt.BorderLayout;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.NbBundle;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** The Cascade window. */
@TopComponent.Description(preferredID = CascadeTopComponent.ID, persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "filtersmode", openAtStartup = true, roles = "overview")
@TopComponent.OpenActionRegistration(displayName = "#Window.title", preferredID = CascadeTopComponent.ID)
@ActionID(category = "Window", id = "org.multiplexcascade.panel.ui.CascadeTopComponent")
@ActionReference(path = "Menu/Window", position = 1020)
@NbBundle.Messages({"Window.title=Cascade", "Window.tip=Run a cascade from chosen seeds, and see whom it reaches"})
public final class CascadeTopComponent extends TopComponent {
    static final String ID = "MultiplexCascade";

    private static final long serialVersionUID = 1L;

    private final CascadePanel panel = new CascadePanel();

    public CascadeTopComponent() {
        setName(Bundle.Window_title());
        setToolTipText(Bundle.Window_tip());
        setLayout(new BorderLayout());
        add(panel);
    }

    /** Brings the window into view, without taking the focus, as it holds the legend of the colours to come. With a use, it turns to the page for that. */
    static void reveal(@Nullable NodeUse use) {
        SwingUtilities.invokeLater(() -> {
            TopComponent window = WindowManager.getDefault().findTopComponent(ID);
            if (window instanceof CascadeTopComponent) {
                Optional.ofNullable(use).ifPresent(((CascadeTopComponent) window).panel::turnTo);
                window.open();
                window.requestVisible();
            }
        });
    }

    @Override
    protected void componentActivated() {
        if (isFocusOwner()) {
            transferFocus();
        }
    }
}
