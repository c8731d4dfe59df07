package org.multiplexcascade.read.several;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.multiplexcascade.read.source.InputFile;

/** What to call files that are opened together. */
public final class FileNames {
    /** Words end after a run of marks, and where a capital follows a small letter. */
    private static final Pattern WORD_END = Pattern.compile("(?<=[-_. /])(?![-_. /])|(?<=\\p{Ll})(?=\\p{Lu})");

    private static final Pattern MARKS_AT_END = Pattern.compile("[-_. /]+$");

    private FileNames() {}

    /** Returns their paths from the nearest folder that holds them all. */
    public static List<String> relative(List<InputFile> files) {
        List<List<String>> paths = new ArrayList<>();
        for (InputFile file : files) {
            List<String> steps = new ArrayList<>();
            file.path.toAbsolutePath().normalize().forEach(step -> steps.add(step.toString()));
            paths.add(steps);
        }
        dropShared(paths, false);
        return paths.stream().map(steps -> String.join("/", steps)).collect(Collectors.toList());
    }

    /** Names each layer by the words that differ between the names, or else the folders, or else the extensions. */
    static List<String> ofLayers(List<InputFile> files) {
        List<String> paths = relative(files);
        List<String> stems = new ArrayList<>();
        List<String> withFolders = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            stems.add(files.get(i).name().replaceFirst("(?<=.)\\.\\p{Alpha}\\w*$", ""));
            withFolders.add(paths.get(i).replaceFirst("[^/]*$", "") + stems.get(i));
        }
        return Stream.of(stems, withFolders)
                .map(FileNames::whatDiffers)
                .filter(names -> !names.contains("") && Set.copyOf(names).size() == names.size())
                .findFirst()
                .orElse(paths);
    }

    private static List<String> whatDiffers(List<String> names) {
        List<List<String>> words = names.stream()
                .map(name -> new ArrayList<>(List.of(WORD_END.split(name, -1))))
                .collect(Collectors.toList());
        dropShared(words, false);
        dropShared(words, true);
        return words.stream()
                .map(own -> MARKS_AT_END.matcher(String.join("", own)).replaceFirst(""))
                .collect(Collectors.toList());
    }

    /** Removes from one end what all have in common there, but leaves each at least one item. */
    private static void dropShared(List<List<String>> lists, boolean fromEnd) {
        ToIntFunction<List<String>> end = list -> fromEnd ? list.size() - 1 : 0;
        while (lists.stream().allMatch(list -> list.size() > 1)
                && lists.stream()
                                .map(list -> list.get(end.applyAsInt(list)))
                                .distinct()
                                .count()
                        == 1) {
            lists.forEach(list -> list.remove(end.applyAsInt(list)));
        }
    }
}
