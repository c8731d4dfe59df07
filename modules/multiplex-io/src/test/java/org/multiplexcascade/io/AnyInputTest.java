package org.multiplexcascade.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** A seeded property: a good table reads back exactly, however it is written. */
class AnyInputTest extends ImportFixture {

    @Test
    void readsBackAnyTableInAnyDialect() throws Exception {
        List<String> names =
                List.of("a", "B b", "x,y", "p;q", "say \"hi\"", "007", "7", "\u00e9", "\u5c71", "NA", "#tag", "%");
        Random random = new Random(4);
        for (int round = 0; round < 150; round++) {
            String separator = List.of(",", ";", "\t", "|").get(random.nextInt(4));
            String newline = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
            String mark = random.nextBoolean() ? "." : ",";
            List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3));
            Collections.shuffle(order, random);
            StringBuilder text = new StringBuilder(random.nextBoolean() ? "A title" + newline + newline : "");
            text.append(line(List.of("Source", "Target", "Layer", "Weight"), order, separator))
                    .append(newline);
            List<String> expected = new ArrayList<>();
            for (int tie = 1 + random.nextInt(12); tie > 0; tie--) {
                List<String> cells =
                        random.ints(3, 0, names.size()).mapToObj(names::get).collect(Collectors.toList());
                String weight = BigDecimal.valueOf(25L * (5 + random.nextInt(400)), 2)
                        .stripTrailingZeros()
                        .toPlainString();
                expected.add(cells.get(0) + ">" + cells.get(1) + " " + cells.get(2) + " " + weight);
                cells.add(weight.replace(".", mark));
                text.append(line(cells, order, separator)).append(newline);
            }
            Path file = write(
                    "t.csv",
                    text.toString().getBytes(random.nextBoolean() ? StandardCharsets.UTF_8 : StandardCharsets.UTF_16));
            assertThat(ties(open(file, DEFAULTS))).as(text.toString()).isEqualTo(expected);
            PROJECTS.removeProject(PROJECTS.getCurrentProject());
        }
    }

    private static String line(List<String> cells, List<Integer> order, String separator) {
        return order.stream()
                .map(cells::get)
                .map(cell ->
                        cell.contains(separator) || cell.contains("\"") ? '"' + cell.replace("\"", "\"\"") + '"' : cell)
                .collect(Collectors.joining(separator));
    }
}
