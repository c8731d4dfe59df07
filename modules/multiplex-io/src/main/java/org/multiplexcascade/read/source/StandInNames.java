package org.multiplexcascade.read.source;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What R, pandas and spreadsheets call rows and columns that have no names: V1, X1, Column1, or a bare number. */
public final class StandInNames {
    private static final Pattern PREFIX = Pattern.compile("(?i)^(v|x|column ?)");

    private StandInNames() {}

    /** Says whether the names only count from 0 or 1. */
    public static boolean onlyCount(List<String> names) {
        List<String> bare = names.stream()
                .map(name -> PREFIX.matcher(name).replaceFirst(""))
                .collect(Collectors.toList());
        return bare.equals(numbers(0, names.size())) || bare.equals(numbers(1, names.size()));
    }

    public static List<String> numbers(int first, int count) {
        return IntStream.range(first, first + count).mapToObj(Integer::toString).collect(Collectors.toList());
    }
}
