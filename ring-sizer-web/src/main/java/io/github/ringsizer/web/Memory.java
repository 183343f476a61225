package io.github.ringsizer.web;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;

/** What this process may use: its heap, and all of its container's or its machine's memory. */
record Memory(long heapBytes, long totalBytes) {
    static Memory ofThisProcess() {
        long total = Long.MAX_VALUE;
        try {
            total = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class)
                    .getTotalMemorySize();
            String stated = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                    .getVMOption("MaxRAM")
                    .getValue();
            total = Long.parseLong(stated) > 0 ? Math.min(total, Long.parseLong(stated)) : total;
        } catch (LinkageError | RuntimeException unknown) {
            // A trimmed runtime, or another maker's, does not tell. The sizer's own limits still hold.
        }
        return new Memory(Runtime.getRuntime().maxMemory(), total);
    }
}
