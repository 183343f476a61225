package io.github.ringsizer.internal.observe.hand;

import io.github.ringsizer.geometry.Point;
import java.util.List;

/** One hand as the network sees it: MediaPipe's 21 points, and how sure it is that this is a hand. */
public record Landmarks(List<Point> points, double confidence) {}
