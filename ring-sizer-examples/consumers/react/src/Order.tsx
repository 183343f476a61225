import { useState } from 'react';
import 'ring-sizer';
import type { RingSizerElement, RingSizerEvents } from 'ring-sizer';

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares tags in this namespace.
  namespace JSX {
    interface IntrinsicElements {
      'ring-sizer': Partial<Pick<RingSizerElement, 'name' | 'required' | 'headers'>> & {
        endpoint: string;
        texts?: string;
      } & { [Name in keyof RingSizerEvents as `on${Name}`]?: (event: RingSizerEvents[Name]) => void };
    }
  }
}

export function Order({ csrfToken }: { csrfToken: string }) {
  const [size, setSize] = useState<string | null>(null);
  return (
    <form>
      <ring-sizer
        endpoint="/ring-sizer/"
        name="ring"
        required
        // React leaves objects out of what it renders on a server, so these go as JSON.
        headers={JSON.stringify({ 'X-CSRF-TOKEN': csrfToken })}
        texts={JSON.stringify({ privacy: 'We keep your size, and no picture.' })}
        onring-size={(event) => setSize(event.detail.choice.size)}
        onring-size-withdrawn={() => setSize(null)}
      />
      {size && <button id="order">Order size {size}</button>}
    </form>
  );
}
