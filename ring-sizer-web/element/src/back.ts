const MARK = 'ringSizerCapture';

/** Makes the browser's Back close the capture, by holding one entry in the history while that is open. */
export class BackTrap {
  readonly #onBack: () => void;
  #wanted = false;
  #entry: 'none' | 'held' | 'leaving' = 'none';
  #address = '';

  constructor(onBack: () => void) {
    this.#onBack = onBack;
  }

  set(wanted: boolean): void {
    if (wanted === this.#wanted) {
      return;
    }
    this.#wanted = wanted;
    // A page that ends the capture in order to go elsewhere must get there first.
    return wanted ? this.#settle() : void setTimeout(() => this.#settle());
  }

  #settle(): void {
    if (this.#wanted && this.#entry === 'none') {
      try {
        // A router finds its own state in the entry too.
        history.pushState({ ...history.state, [MARK]: true }, '');
      } catch {
        // A sandboxed frame has no history of its own.
        return;
      }
      [this.#entry, this.#address] = ['held', location.href];
      addEventListener('popstate', this.#onPop, { once: true });
    } else if (!this.#wanted && this.#entry === 'held') {
      this.#entry = history.state?.[MARK] && location.href === this.#address ? 'leaving' : 'none';
      return this.#entry === 'leaving' ? history.back() : removeEventListener('popstate', this.#onPop);
    }
  }

  readonly #onPop = () => {
    const byShopper = this.#entry === 'held';
    this.#entry = 'none';
    return byShopper ? this.#onBack() : this.#settle();
  };
}
