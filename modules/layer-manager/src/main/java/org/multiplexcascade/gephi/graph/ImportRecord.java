package org.multiplexcascade.gephi.graph;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Project;
import org.gephi.project.api.Workspace;
import org.multiplexcascade.mapping.MappingSettings;
import org.multiplexcascade.table.Source;

/** How a graph was read from its file, saved with the project as versioned JSON. */
public final class ImportRecord {
    private static final String ATTRIBUTE = "org.multiplexcascade.import";
    private static final int VERSION = 1;

    private ImportRecord() {}

    public static boolean isIn(GraphModel model) {
        return model.getGraph().getAttribute(ATTRIBUTE) != null;
    }

    /** Nothing is known of a graph that came another way. The record only informs, so a damaged one counts as none. */
    public static Source read(GraphModel model) {
        Object text = model.getGraph().getAttribute(ATTRIBUTE);
        try {
            JsonObject json = text == null
                    ? null
                    : JsonParser.parseString(text.toString()).getAsJsonObject();
            if (json == null || json.get("version").getAsInt() != VERSION) {
                return Source.UNKNOWN;
            }
            return new Source(
                    json.has("files") ? texts(json, "files") : Source.UNKNOWN.files,
                    texts(json, "arguments"),
                    texts(json, "notes"),
                    Optional.ofNullable(json.get("kindsFrom")).map(JsonElement::getAsString),
                    json.has("layersWithoutKinds") ? Set.copyOf(texts(json, "layersWithoutKinds")) : Set.of());
        } catch (RuntimeException e) {
            return Source.UNKNOWN;
        }
    }

    private static List<String> texts(JsonObject json, String key) {
        return List.of(new Gson().fromJson(json.get(key), String[].class));
    }

    public static void write(GraphModel model, Source source) {
        JsonObject json = new JsonObject();
        json.addProperty("version", VERSION);
        json.add("arguments", new Gson().toJsonTree(source.arguments.toArray()));
        json.add("notes", new Gson().toJsonTree(source.notes.toArray()));
        // The workspace knows the name of a single file.
        if (source.files.size() > 1) {
            json.add("files", new Gson().toJsonTree(source.files.toArray()));
        }
        source.kindsFrom.ifPresent(title -> json.addProperty("kindsFrom", title));
        if (!source.layersWithoutKinds.isEmpty()) {
            json.add(
                    "layersWithoutKinds",
                    new Gson()
                            .toJsonTree(
                                    source.layersWithoutKinds.stream().sorted().toArray()));
        }
        model.getGraph().setAttribute(ATTRIBUTE, json.toString());
    }

    /** With the file. A workspace knows its source until its project is closed; after that, the project is the input. */
    static Source sourceOf(GraphModel model) {
        Source record = read(model);
        Optional<Workspace> workspace = Workspaces.holding(model);
        Optional<File> file =
                workspace.filter(Workspace::hasSource).map(Workspace::getSource).map(File::new);
        Optional<File> project =
                workspace.map(Workspace::getProject).filter(Project::hasFile).map(Project::getFile);
        return new Source(
                file.isPresent() && record.files.size() > 1
                        ? record.files
                        : file.or(() -> project)
                                .map(named -> List.of(named.getName()))
                                .orElse(record.files),
                file.isEmpty() && project.isPresent()
                        ? List.of(MappingSettings.IGNORE_SAVED.option())
                        : record.arguments,
                record.notes,
                record.kindsFrom,
                record.layersWithoutKinds);
    }
}
