package io.github.ringsizer.internal.solve;

import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.internal.observation.Observation;
import io.github.ringsizer.internal.observation.RingObservation;
import io.github.ringsizer.internal.solution.RingSolution;
import io.github.ringsizer.internal.solution.Solution;
import io.github.ringsizer.internal.solve.single.PhotoSolver;
import io.github.ringsizer.internal.solve.views.RingSolver;
import io.github.ringsizer.internal.solve.views.ViewsSolver;
import java.util.List;

/** The second step: solves each photo by itself and, where there are several, all of them together. */
public record Solver(PhotoSolver photoSolver, Correction calibration) {
    public Solution solve(List<Observation> observations) {
        List<PhotoSolver.Solved> alone =
                observations.stream().map(photoSolver::solve).toList();
        return calibration.applyTo(ViewsSolver.solve(alone, photoSolver.height()));
    }

    /** A shop's calibration corrects fingers' edges, so it is not applied to a loose ring. */
    public Outcome<RingSolution> solveRing(List<RingObservation> observations) {
        return new RingSolver(photoSolver.cardShape())
                .solve(
                        observations,
                        observations.stream()
                                .map(seen -> photoSolver.solve(seen.scene()))
                                .toList());
    }
}
