import type { ComponentChildren, FunctionComponent, VNode } from 'preact';

/** The attributes of something that the shopper can see. */
export interface Part {
  tag: string;
  id?: string;
  class?: string;
  checked?: boolean;
  text: string;
  children?: ComponentChildren;
  onClick?(event: unknown): void;
  onInput?(event: unknown): void;
  onChange?(event: unknown): void;
}

/** As much of a phone's browser as the views ask about. */
export function pretendBrowser(): void {
  const navigator = { userAgent: 'Mobile', mediaDevices: { getUserMedia() {} } };
  Object.defineProperty(globalThis, 'navigator', { value: navigator, configurable: true });
  Object.assign(globalThis, { HTMLInputElement: Object });
}

/** Everything in a view that is not hidden, with no DOM. File inputs count, since their buttons open them. */
export function partsOf(node: ComponentChildren): Part[] {
  if (Array.isArray(node)) {
    return node.flatMap(partsOf);
  }
  if (!node || node === true) {
    return [];
  }
  if (typeof node !== 'object') {
    return [{ tag: '', text: String(node) }];
  }
  const { type, props } = node as VNode<{ hidden?: boolean; type?: string }>;
  if (typeof type === 'function') {
    return partsOf((type as FunctionComponent)(props));
  }
  if (props.hidden && props.type !== 'file') {
    return [];
  }
  const inside = partsOf(props.children);
  return [{ ...props, tag: type, text: inside.map(({ tag, text }) => (tag ? '' : text)).join('') }, ...inside];
}
