package io.github.ringsizer.internal.verdict;

import io.github.ringsizer.edge.EdgeMethodUsed;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** What the verdict on one photo and that on several have in common. */
public sealed interface Judgement permits Verdict, CombinedVerdict {
    Finger finger();

    /** Empty for a failure. */
    Optional<SizedFinger> sized();

    Optional<FailReason> failReason();

    /** Most pressing first. */
    List<Warning> warnings();

    /** The code of the fail reason or the warning that a shopper should act on. */
    Optional<String> hintCode();

    Optional<EdgeMethodUsed> edgeMethodUsed();

    default OptionalDouble confidence() {
        return sized().stream().mapToDouble(SizedFinger::confidence).findAny();
    }
}
