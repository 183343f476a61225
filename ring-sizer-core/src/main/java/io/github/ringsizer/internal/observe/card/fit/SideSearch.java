package io.github.ringsizer.internal.observe.card.fit;

import io.github.ringsizer.internal.camera.Quad;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.photo.Photo;
import java.util.ArrayList;
import java.util.List;

/** Lists the straight edges around one side of a proposal: the card's own may be the faintest of them. */
public final class SideSearch {
    /** Fine enough to resolve the thin shadow that is the only trace of a white card on paper. */
    private static final double STEP_MM = 0.25;

    /** The network may have taken a printed border or a shadow for the outline, this far from the side. */
    private static final double REACH_MM = 7;

    /** The range of slopes searched, as the offset of a side's ends from its middle. */
    private static final double SWING_MM = 2;

    /** Edges closer than this are one side, with its wall and shadow: the fine fit tells them apart. */
    private static final double DISTINCT_MM = 1;

    private static final int COLUMNS_PER_STRETCH = 4;

    /** The side, and the edges of a stripe, a panel or the table beside it. */
    private static final int MAX_LINES = 3;

    /** The contrast, in 8-bit levels, that gives half a vote on a smooth table. JPEG leaves steps of one level. */
    private static final double FAINT_CONTRAST = 1.5;

    /** On a textured table, half a vote takes this many times the lower quartile of all contrasts. */
    private static final double TEXTURE_FACTOR = 2.5;

    /** Rows from a line at which an edge stops voting for it: room for a slight bow. */
    private static final double VOTE_REACH = 2.2;

    /** Chance alignments in noise and texture come to about this support. */
    private static final double MIN_SUPPORT = 0.38;

    /** What the network's word alone is worth. */
    private static final double UNSEEN_SUPPORT = 0.5;

    /** A straight edge, with the share of the side that shows it clearly, and its distance outside the proposal. */
    public record Candidate(Line line, double support, double outwardMm) {}

    private SideSearch() {}

    /** The distinct edges, best supported first. Where glare hides the proposed side, that is added. */
    static List<Candidate> around(Photo photo, Quad quad, int side) {
        double pixelsPerMm = quad.pixelsPerMmAcross(side);
        double step = Math.max(STEP_MM * pixelsPerMm, photo.finestStep() / 2);
        double rowsPerMm = pixelsPerMm / step;
        int inward = (int) Math.ceil(REACH_MM * rowsPerMm) + 1;
        SideStrip strip = new SideStrip(photo, quad, side, step, inward, COLUMNS_PER_STRETCH);
        int swing = (int) Math.ceil(2 * SWING_MM * rowsPerMm);
        double[][] votes = votes(strip, step < photo.finestStep() ? 2 : 1);
        double[][] support = new double[2 * swing + 1][];
        for (int lean = -swing; lean <= swing; lean++) {
            support[lean + swing] = supportAtLean(votes, lean / 2.0);
        }
        List<Candidate> found = new ArrayList<>();
        while (found.size() < MAX_LINES) {
            int lean = 0;
            int row = 0;
            for (int i = 0; i < support.length; i++) {
                double[] atLean = support[i];
                int peak = Stats.highest(at -> atLean[at], 0, atLean.length - 1);
                if (support[i][peak] > support[lean][row]) {
                    lean = i;
                    row = peak;
                }
            }
            if (support[lean][row] < MIN_SUPPORT) {
                break;
            }
            double rise = (lean - swing) / 2.0;
            found.add(
                    new Candidate(strip.line(row - rise, row + rise), support[lean][row], (row - inward) / rowsPerMm));
            suppress(support, lean, row, Math.max(VOTE_REACH, DISTINCT_MM * rowsPerMm));
        }
        if (found.stream().noneMatch(edge -> Math.abs(edge.outwardMm) < DISTINCT_MM)
                && Glare.hides(photo, quad, side)) {
            found.add(new Candidate(quad.side(side), UNSEEN_SUPPORT, 0));
        }
        return found;
    }

    /** For each stretch and row, how clearly an edge lies there, from 0 to 1. */
    private static double[][] votes(SideStrip strip, int reach) {
        int rows = strip.rows();
        double[][] contrasts = new double[SideStrip.STRETCHES][];
        double[] some = new double[SideStrip.STRETCHES * (rows / 4)];
        for (int i = 0; i < SideStrip.STRETCHES; i++) {
            contrasts[i] = SideStrip.contrast(strip.coded(i), reach);
            for (int j = 0; j < rows / 4; j++) {
                some[i * (rows / 4) + j] = contrasts[i][4 * j + 2];
            }
        }
        double faint = Math.max(FAINT_CONTRAST, TEXTURE_FACTOR * Stats.quantile(some, 0.25));
        double[][] votes = new double[SideStrip.STRETCHES][rows];
        for (int i = 0; i < SideStrip.STRETCHES; i++) {
            if (strip.isInFrame(i)) {
                voteForPeaks(contrasts[i], reach, faint, votes[i]);
            }
        }
        return votes;
    }

    private static void voteForPeaks(double[] contrast, int reach, double faint, double[] votes) {
        for (int row = reach + 1; row < contrast.length - reach - 1; row++) {
            if (SideStrip.isPeak(contrast, row)) {
                double peak = row + Stats.peakOffset(contrast[row - 1], contrast[row], contrast[row + 1]);
                double clarity = contrast[row] / (contrast[row] + faint);
                for (int near = row - 2; near <= row + 2; near++) {
                    double distance = (near - peak) / VOTE_REACH;
                    votes[near] = Math.max(votes[near], clarity * (1 - distance * distance));
                }
            }
        }
    }

    /** The mean vote of the line through each middle row that rises by {@code rise} rows to its end. */
    private static double[] supportAtLean(double[][] votes, double rise) {
        int rows = votes[0].length;
        double[] support = new double[rows];
        for (int i = 0; i < SideStrip.STRETCHES; i++) {
            double shift = rise * SideStrip.position(i);
            int whole = (int) Math.floor(shift);
            double upper = (shift - whole) / SideStrip.STRETCHES;
            double lower = 1.0 / SideStrip.STRETCHES - upper;
            double[] stretch = votes[i];
            int end = Math.min(rows, rows - 1 - whole);
            for (int row = Math.max(0, -whole); row < end; row++) {
                support[row] += lower * stretch[row + whole] + upper * stretch[row + whole + 1];
            }
        }
        return support;
    }

    /** Non-maximum suppression: clears the lines that run near a chosen one, or cross it. */
    private static void suppress(double[][] support, int lean, int row, double distinct) {
        for (int i = 0; i < support.length; i++) {
            int reach = (int) Math.max(distinct, Math.abs(i - lean) / 2.0 + 1);
            for (int near = Math.max(0, row - reach); near <= row + reach && near < support[i].length; near++) {
                support[i][near] = 0;
            }
        }
    }
}
