import type { Finger, Point } from '../results.js';
import type { Settings } from '../sizes.js';

/** Where the ring sits on each finger of the left hand. */
const RINGS: Record<Finger, string> = {
  pinky: 'M41 114 56 107',
  ring: 'M61 100 78 97',
  middle: 'M86 95H102',
  index: 'M111 97 127 101',
};

/** The pictures in their order, each over the place where the phone takes it. The last two lie on the arc around the hand. */
const STOPS: Point[] = [
  [150, 17],
  [204, 22],
  [96, 22],
  [28, 46],
  [272, 46],
];

/** On a long page it would be over before anyone saw it. */
function playInView(drawing: SVGSVGElement | null): void {
  if (drawing) {
    const play = (seen: IntersectionObserverEntry[]) => drawing.classList.toggle('seen', seen.at(-1)?.isIntersecting);
    new IntersectionObserver(play).observe(drawing);
  }
}

/** The whole movement, seen from above. The style sheet moves the phone; at rest, the numbers and arrows tell the same. */
export function Drawing({ hand, finger }: Settings) {
  return (
    // A new choice plays it again.
    <svg key={`${hand} ${finger}`} ref={playInView} id="layout" part="drawing" viewBox="0 0 300 180" aria-hidden="true">
      <rect width="300" height="180" rx="12" fill="#e9edf1" />
      <g transform={`translate(150 48) scale(${hand === 'right' ? -0.6 : 0.6} 0.6) translate(-112 0)`}>
        <path
          d="M58 132 34 76M74 122 63 44M94 118V32M113 122 124 46M112 172 153 142"
          stroke="#c98f6b"
          stroke-width="18"
          stroke-linecap="round"
        />
        <path d="M49 130Q84 100 122 120L124 160Q126 180 112 194V220H64V194Q50 170 49 130Z" fill="#c98f6b" />
        <path d={RINGS[finger]} stroke="#fff" stroke-width="7" stroke-dasharray="3 2" />
        <rect x="146" y="26" width="58" height="92" rx="5" fill="#1b5e97" />
      </g>
      <path
        d="M43 38Q150 -5 257 38M47 29 43 38 53 40M253 29 257 38 247 40"
        fill="none"
        stroke="#222"
        stroke-width="2.5"
        stroke-linecap="round"
      />
      {STOPS.map(([x, y], i) => (
        <g>
          <circle cx={x} cy={y} r="12" fill="#222" />
          <text x={x} y={y + 5} fill="#fff" font-size="14" font-weight="bold" text-anchor="middle">
            {i + 1}
          </text>
        </g>
      ))}
      <g id="phone">
        <rect x="114" y="40" width="72" height="132" rx="11" stroke="#222" stroke-width="4" />
        <path d="M142 48H158" stroke="#222" stroke-width="3" stroke-linecap="round" />
        <circle id="goal" cx="150" cy="106" r="11" fill="none" stroke="#c77700" stroke-width="3.5" />
        <circle cx="150" cy="106" r="4.5" fill="#fff" stroke="#222" stroke-width="1.5" />
      </g>
    </svg>
  );
}

/** A ring on a card, seen from above. */
export function RingDrawing() {
  return (
    <svg id="layout" part="drawing" viewBox="0 0 300 180" aria-hidden="true">
      <rect width="300" height="180" rx="12" fill="#e9edf1" />
      <rect x="64" y="36" width="172" height="108" rx="7" fill="#1b5e97" />
      <circle cx="178" cy="90" r="20" fill="none" stroke="#f0c75e" stroke-width="5" />
    </svg>
  );
}
