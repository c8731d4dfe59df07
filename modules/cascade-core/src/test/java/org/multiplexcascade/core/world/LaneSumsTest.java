package org.multiplexcascade.core.world;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class LaneSumsTest {
    @Test
    void sumsOutgrowAByteAndStartAgainWhenCleared() {
        Random random = new Random(1);
        LaneSums sums = new LaneSums();
        for (int round = 0; round < 20; round++) {
            int[] expected = new int[Long.SIZE];
            long always = random.nextLong();
            sums.clear();
            for (int left = random.nextInt(1000); left > 0; left--) {
                long lanes = always | random.nextLong();
                int amount = random.nextInt(5) == 0 ? random.nextInt(1000) : 1;
                sums.add(lanes, amount);
                for (int lane = 0; lane < Long.SIZE; lane++) {
                    expected[lane] += amount * (int) ((lanes >>> lane) & 1);
                }
            }

            assertThat(sums.sums()).isEqualTo(expected);
        }
    }
}
