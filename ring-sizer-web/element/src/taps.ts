/** The usual limits of a double tap. */
const MAX_APART_MS = 500;
const MAX_APART_PX = 40;

/** Drops the second tap of a double one, if it would land on a screen that the first one brought up. */
export function ignoreDoubleTaps(root: ShadowRoot, screenName: () => string): void {
  let first: { tap: MouseEvent; screen: string } | undefined;
  const listener = (event: Event) => {
    const tap = event as MouseEvent;
    // A key or a script clicks with no count.
    if (!tap.detail) {
      return;
    }
    if (
      first &&
      first.screen !== screenName() &&
      tap.timeStamp - first.tap.timeStamp < MAX_APART_MS &&
      Math.hypot(tap.clientX - first.tap.clientX, tap.clientY - first.tap.clientY) < MAX_APART_PX
    ) {
      tap.stopPropagation();
      tap.preventDefault();
    } else {
      first = { tap, screen: screenName() };
    }
  };
  root.addEventListener('click', listener, { capture: true });
}
