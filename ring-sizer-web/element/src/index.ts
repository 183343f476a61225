import { RingSizerElement, type RingSizerEvents } from './element.js';

export { RingSizerElement };
export type { RingSizerEvents, Step } from './element.js';
export type { Failure } from './flow.js';
export type { Result } from './results.js';
export type { Choice } from './sizes.js';
export type { Texts } from './wording.js';

declare global {
  interface HTMLElementTagNameMap {
    'ring-sizer': RingSizerElement;
  }

  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges our events into the DOM's.
  interface GlobalEventHandlersEventMap extends RingSizerEvents {}
}

if (globalThis.customElements && !customElements.get('ring-sizer')) {
  customElements.define('ring-sizer', RingSizerElement);
}
