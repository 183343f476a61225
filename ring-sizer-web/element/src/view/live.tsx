import { PLACES } from '../capture/album.js';
import type { Overlay } from '../capture/capture.js';
import { ON_TARGET_DEGREES } from '../capture/guide.js';
import { FINGERS, type Point } from '../results.js';
import { Button, KeptSize, type Props } from './controls.js';

/** The scale at which the target is drawn, in a preview's pixels. */
export const PX_PER_DEGREE = 9;

const RADIUS_PX = ON_TARGET_DEGREES * PX_PER_DEGREE;

export function Live(props: Props) {
  const { flow, words, debug } = props;
  const live = flow.screen.name === 'live' ? flow.screen : undefined;
  const [pictures, wideViews] = [live?.pictures ?? 0, live?.wideViews ?? 0];
  const hasViews = pictures === PLACES.length;
  // Escape and Android's back button cancel it, but a browser may close it without that event.
  const onClose = ({ currentTarget }: { currentTarget: HTMLDialogElement }) =>
    flow.screen.name === 'live' && !flow.screen.paused && !currentTarget.open && flow.on('cancel');
  return (
    <dialog
      id="live"
      class="screen"
      part="live"
      hidden={!live}
      aria-labelledby="task"
      onCancel={() => flow.on('cancel')}
      onClose={onClose}
    >
      <h2 tabIndex={-1} id="task" class="unseen" autofocus>
        {words.say('title')}
      </h2>
      <div id="stage" part="camera" aria-hidden="true">
        <video muted playsInline />
        {live?.overlay && <Seen {...live.overlay} />}
        {pictures > 0 && <div id="flash" key={pictures + wideViews} />}
        {debug && <pre>{`${flow.trial.lens}\n${flow.trial.figures}`}</pre>}
      </div>
      {/* The page is inert behind the dialog, so it has live regions of its own. */}
      <div id="tally">
        <div id="dots" aria-hidden="true">
          {PLACES.map((_, i) => (
            <i class={i < pictures ? 'done' : undefined}>{i < pictures ? '✓' : i + 1}</i>
          ))}
          {hasViews &&
            [0, 1].map((i) => <i class={i < wideViews ? 'wide done' : 'wide'}>{i < wideViews ? '✓' : '+'}</i>)}
        </div>
        <p id="count" role="status">
          <span class="unseen">{pictures > 0 && `${words.say('taken', pictures)} `}</span>
          {pictures > 0 && words.say('stay')}
        </p>
      </div>
      <p id="cue" part="cue" role="status">
        {live?.cue}
      </p>
      <KeptSize {...props} on="live" />
      <div class="row">
        <Button id="cancel" text={words.say('cancel')} onClick={() => flow.on('cancel')} />
        <Button id="finish" text={words.say('finish')} primary={hasViews} onClick={() => flow.on('finish')} />
      </div>
    </dialog>
  );
}

/** Each finger has four landmarks, after the wrist and the thumb's four. */
const bones = (landmarks: Point[]) =>
  FINGERS.map((_, i) => `M${landmarks.slice(5 + 4 * i, 9 + 4 * i).join(' ')}`).join('');

function Seen({ preview, width, height, usable, target }: Overlay) {
  return (
    <svg id="seen" class={usable ? 'ready' : undefined} viewBox={`0 0 ${width} ${height}`}>
      <polygon id="card" points={preview.card_corners_px?.join(' ')} />
      <path id="bones" d={preview.landmarks_px ? bones(preview.landmarks_px) : undefined} />
      {target && (
        <g id="sight" transform={`translate(${width / 2} ${height / 2})`}>
          <Target degrees={target} farthest={Math.min(width, height) / 2 - RADIUS_PX} />
          <circle id="aim" r="10" />
        </g>
      )}
    </svg>
  );
}

/** The circle, which stays inside the picture, and an arrow from the dot toward it. */
function Target({ degrees: [x, y], farthest }: { degrees: Point; farthest: number }) {
  const [distance, angle] = [Math.min(Math.hypot(x, y) * PX_PER_DEGREE, farthest), Math.atan2(y, x)];
  const tip = distance - RADIUS_PX - 8;
  return (
    <>
      <circle
        id="target"
        r={RADIUS_PX}
        style={{ transform: `translate(${distance * Math.cos(angle)}px, ${distance * Math.sin(angle)}px)` }}
      />
      {tip > 30 && (
        <path id="arrow" d={`M18 0H${tip}m-12 -12 12 12 -12 12`} transform={`rotate(${(angle * 180) / Math.PI})`} />
      )}
    </>
  );
}
