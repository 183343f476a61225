package io.github.ringsizer.web;

import io.github.ringsizer.size.RingFit;
import io.github.ringsizer.size.SizeChart;
import java.util.Optional;

/** A ring that the shop sells. One with no chart of its own has the sizer's. */
record Product(RingFit fit, Optional<SizeChart> chart) {}
