package io.github.ringsizer.internal.solve;

import io.github.ringsizer.internal.observation.Observation;
import io.github.ringsizer.internal.solution.Solution;
import io.github.ringsizer.internal.solve.single.PhotoSolver;
import io.github.ringsizer.internal.solve.views.ViewsSolver;
import java.util.List;

/** The second step: solves each photo by itself and, where there are several, all of them together. */
public record Solver(PhotoSolver photoSolver, Correction calibration) {
    public Solution solve(List<Observation> observations) {
        List<PhotoSolver.Solved> alone =
                observations.stream().map(photoSolver::solve).toList();
        return calibration.applyTo(ViewsSolver.solve(alone, photoSolver.height()));
    }
}
