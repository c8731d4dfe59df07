package org.multiplexcascade.core.seeds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.Example;

class BoundedShareTest {
    /** The worst that a run could do is to stop as soon as its floor is too high, so every length is looked at. */
    @Example
    void theFloorSeldomPassesTheTrueMeanWhereverTheSamplingStops() {
        SplittableRandom random = new SplittableRandom(1);
        int runs = 600;
        for (double chanceOfGiant : new double[] {0.002, 0.05, 0.5, 0.99}) {
            double truth = 1 + 999 * chanceOfGiant;
            int tooHigh = 0;
            double lastFloors = 0;
            for (int run = 0; run < runs; run++) {
                int giants = 0;
                double floor = 0;
                for (int samples = 1; samples <= 500 && floor <= truth; samples++) {
                    giants += random.nextDouble() < chanceOfGiant ? 1 : 0;
                    double share = (double) giants / samples;
                    double error = 999 * Math.sqrt(share * (1 - share) / samples) + 1e-9;
                    floor = BoundedShare.floor(1 + 999 * share, error, samples);
                }
                tooHigh += floor > truth ? 1 : 0;
                lastFloors += floor;
            }
            assertThat(tooHigh).isLessThanOrEqualTo(runs / 120);
            assertThat(lastFloors / runs / truth).isGreaterThan(0.8 * chanceOfGiant);
        }
    }
}
