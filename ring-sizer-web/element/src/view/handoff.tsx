import { encode } from 'uqr';
import type { Wording } from '../wording.js';

/** A longer address gives a code too fine for a phone to read at this size. */
const MAX_ADDRESS_LENGTH = 600;

/** The margin that the QR standard asks for. */
const QUIET_MODULES = 4;

let drawn = { address: '', side: 0, path: '' };

/** A QR code of this very page, for a shopper at a desktop. */
export function Handoff({ words }: { words: Wording }) {
  const address = location.href;
  if (address.length > MAX_ADDRESS_LENGTH) {
    return null;
  }
  if (drawn.address !== address) {
    const { size: side, data } = encode(address, { border: QUIET_MODULES });
    const path = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ''))).join('');
    drawn = { address, side, path };
  }
  return (
    <div id="handoff" part="handoff">
      <svg viewBox={`0 0 ${drawn.side} ${drawn.side}`} role="img" aria-label={words.say('code')}>
        <path d={drawn.path} />
      </svg>
      <p>{words.say('onPhone')}</p>
    </div>
  );
}
