// Keeps a measurement's result, never its pictures, in the tab's sessionStorage. docs/privacy.md says for how long.
import type { Kept } from './kept.js';
import type { Settings } from './sizes.js';

export interface Memory {
  kept: Kept;
  chosen: Partial<Settings>;
}

const PREFIX = 'ring-sizer 1 ';

const navigation =
  globalThis.document && (performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming);

/** The address that Back, Forward or a reload last led to. A single-page app goes back without loading a page. */
let returnedTo = navigation && navigation.type !== 'navigate' ? location.href : '';
globalThis.addEventListener?.('popstate', () => (returnedTo = location.href));

export const hasReturned = () => returnedTo === location.href;

/** A browser may forbid storage, or have no room. The size then lasts as long as the page. */
export function remember(key: string, memory?: Memory): void {
  try {
    sessionStorage.removeItem(PREFIX + key);
    if (memory) {
      sessionStorage.setItem(PREFIX + key, JSON.stringify(memory));
    }
  } catch {
    return;
  }
}

export function recall(key: string): Memory | undefined {
  try {
    const memory: Memory = JSON.parse(sessionStorage.getItem(PREFIX + key) ?? '');
    return Array.isArray(memory.kept.results) && memory.kept.refits ? memory : undefined;
  } catch {
    return undefined;
  }
}
