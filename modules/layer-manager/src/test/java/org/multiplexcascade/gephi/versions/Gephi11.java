package org.multiplexcascade.gephi.versions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;

/**
 * Loads this package as Gephi 0.11 does: the classes that were compiled against 0.10, linked to types of 0.11's shape.
 * Only the members that the package uses are declared.
 */
final class Gephi11 extends URLClassLoader {
    private static final String IMPORTS = """
            import java.util.*;
            import org.gephi.graph.api.*;
            import org.gephi.io.importer.api.*;
            import org.gephi.io.processor.spi.*;
            import org.gephi.project.api.*;
            import org.gephi.tools.spi.*;
            import org.gephi.visualization.api.*;
            """;
    private static final Map<String, String> SHAPES = Map.of(
            "org.gephi.io.processor.spi.Processor", "interface Processor { Workspace[] process(); }",
            "org.gephi.project.api.ProjectController", """
                    interface ProjectController {
                        Project getCurrentProject();
                        Workspace newWorkspace(Project project, Object... objectsForLookup);
                        Workspace openNewWorkspace(Object... objectsForLookup);
                    }""",
            "org.gephi.tools.spi.NodeClickEventListener",
                    "interface NodeClickEventListener extends ToolEventListener { boolean clickNodes(Node[] nodes); }",
            "org.gephi.tools.spi.ToolSelectionType",
                    "enum ToolSelectionType { NONE, SELECTION, SELECTION_AND_DRAGGING, SINGLE_NODE_SELECTION }",
            "org.gephi.visualization.api.EdgeColorMode", "enum EdgeColorMode { SELF, SOURCE, TARGET, MIXED }",
            "org.gephi.visualization.api.VisualizationModel",
                    "interface VisualizationModel { Collection<Node> getSelectedNodes(); EdgeColorMode getEdgeColorMode(); boolean isLightenNonSelectedAuto(); }",
            "org.gephi.visualization.api.VisualizationController", """
                    interface VisualizationController {
                        VisualizationModel getModel();
                        void setEdgeColorMode(EdgeColorMode mode);
                        void setLightenNonSelectedAuto(boolean fades);
                        void selectEdges(Edge[] edges);
                        void resetSelection();
                    }""");

    private final Path folder;

    /** Compiles the shapes, and a class {@code probe.Probe} with these members, which can use them. */
    Gephi11(Path folder, String members) throws IOException {
        super(
                new URL[] {
                    folder.toUri().toURL(),
                    Canvas.class.getProtectionDomain().getCodeSource().getLocation()
                },
                Gephi11.class.getClassLoader());
        this.folder = folder;
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-d", folder.toString(), "-cp", System.getProperty("java.class.path")));
        for (Map.Entry<String, String> shape : SHAPES.entrySet()) {
            arguments.add(source(shape.getKey(), "public " + shape.getValue()));
        }
        arguments.add(source(
                "probe.Probe", "import org.multiplexcascade.gephi.versions.*; public class Probe {" + members + "}"));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
    }

    private String source(String name, String text) throws IOException {
        int dot = name.lastIndexOf('.');
        Path file = folder.resolve(name.substring(dot + 1) + ".java");
        return Files.writeString(file, "package " + name.substring(0, dot) + ";" + IMPORTS + text)
                .toString();
    }

    /** Calls a static method of the probe. */
    Object probe(String method, Object... arguments) throws ReflectiveOperationException {
        for (var candidate : loadClass("probe.Probe").getMethods()) {
            if (candidate.getName().equals(method)) {
                return candidate.invoke(null, arguments);
            }
        }
        throw new NoSuchMethodException(method);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!SHAPES.containsKey(name) && !name.startsWith(Canvas.class.getPackageName())) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded == null ? findClass(name) : loaded;
    }
}
