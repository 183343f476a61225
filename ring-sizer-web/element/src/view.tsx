import { Fragment } from 'preact';
import { offersCamera } from './camera.js';
import type { Overlay } from './capture.js';
import type { Flow, Screen } from './flow.js';
import { FINGERS, hasSize, type Point } from './results.js';
import { BAND_WIDTHS_MM, describe, FITS, SYSTEMS, type Description, type Settings } from './sizes.js';
import type { Word, Wording } from './wording.js';

interface Props {
  flow: Flow;
  words: Wording;
  settings: Settings;
  onChoose(change: Partial<Settings>): void;
}

const hasCamera = (flow: Flow) => offersCamera() && !flow.cameraRefused;

/** All four screens stay in the tree, so that the video and the live regions outlast a change of screen. */
export function View(props: Props) {
  const { screen } = props.flow;
  const news = announcement(props);
  const count = screen.name === 'live' && screen.pictures > 0 ? props.words.say('taken', screen.pictures) : '';
  return (
    <div lang={props.words.language} dir="ltr">
      <Intro {...props} />
      <Live {...props} />
      <Busy {...props} />
      <Answer {...props} />
      <p id="status" class="unseen" role="status">
        <Fragment key={news}>{news}</Fragment>
      </p>
      <p id="count" class="unseen" role="status">
        <Fragment key={count}>{count}</Fragment>
      </p>
    </div>
  );
}

function announcement(props: Props): string {
  const { screen } = props.flow;
  switch (screen.name) {
    case 'intro':
      return notice(props);
    case 'live':
      return screen.cue;
    case 'busy':
      return screen.trouble ?? '';
    case 'result': {
      const { heading, size, range, hint } = description(screen, props);
      return [heading, size, range, hint].filter(Boolean).join(' ');
    }
  }
}

function notice({ flow, words }: Props): string {
  const word = (flow.screen.name === 'intro' && flow.screen.notice) || (hasCamera(flow) ? null : 'noCamera');
  return word ? words.say(word) : '';
}

function description({ shown, failed }: Screen & { name: 'result' }, { flow, words, settings }: Props): Description {
  if (shown) {
    return describe(shown, settings.system, words, flow.fromCamera);
  }
  return failed ? { heading: words.say('noSize'), hint: words.say(failed) } : { heading: words.say('measuring') };
}

function Button({
  id,
  text,
  primary,
  hidden,
  onClick,
}: {
  id: string;
  text: string;
  primary?: boolean;
  hidden?: boolean;
  onClick(event: MouseEvent): void;
}) {
  return (
    <button
      type="button"
      id={id}
      class={primary ? 'primary' : undefined}
      part={primary ? 'button primary' : 'button'}
      hidden={hidden}
      onClick={onClick}
    >
      {text}
    </button>
  );
}

function Intro(props: Props) {
  const { flow, words } = props;
  let picker: HTMLInputElement | null = null;
  const send = ({ currentTarget: input }: { currentTarget: HTMLInputElement }) => {
    const files = [...(input.files ?? [])];
    // Otherwise choosing the same files again would do nothing.
    input.value = '';
    void flow.measure(files, false);
  };
  return (
    <section id="intro" part="screen intro" hidden={flow.screen.name !== 'intro'}>
      <h2 tabIndex={-1} part="heading">
        {words.say('title')}
      </h2>
      <svg id="layout" part="drawing" viewBox="0 0 240 220" aria-hidden="true">
        <rect width="240" height="220" rx="14" fill="#e9edf1" />
        <path
          d="M58 132 34 76M74 122 63 44M94 118V32M113 122 124 46M112 172 153 142"
          stroke="#c98f6b"
          stroke-width="18"
          stroke-linecap="round"
        />
        <path d="M49 130Q84 100 122 120L124 160Q126 180 112 194V220H64V194Q50 170 49 130Z" fill="#c98f6b" />
        <rect x="160" y="30" width="58" height="92" rx="5" fill="#1b5e97" />
      </svg>
      <ol>
        <li>{words.say('layHand')}</li>
        <li>{words.say('layCard')}</li>
      </ol>
      <p id="notice" class="notice" part="notice">
        {notice(props) || null}
      </p>
      {/* After a refusal the button stays, since the shopper may change their mind. */}
      <Button
        id="start"
        text={words.say('start')}
        primary={hasCamera(flow)}
        hidden={!offersCamera()}
        onClick={() => flow.start()}
      />
      <Button id="upload" text={words.say('upload')} primary={!hasCamera(flow)} onClick={() => picker?.click()} />
      <input
        id="file"
        type="file"
        accept="image/*,.heic,.heif"
        multiple
        hidden
        ref={(input) => void (picker = input)}
        onChange={send}
      />
      <p class="small" part="privacy">
        {words.say('privacy') || null}
      </p>
    </section>
  );
}

function Live({ flow, words }: Props) {
  const live = flow.screen.name === 'live' ? flow.screen : undefined;
  return (
    <section id="live" part="screen live" hidden={!live}>
      <h2 tabIndex={-1} class="unseen">
        {words.say('title')}
      </h2>
      <div id="stage" part="camera" aria-hidden="true">
        <video muted playsInline />
        {live?.overlay && <Seen {...live.overlay} />}
        <div id="dots">
          {[0, 1, 2].map((i) => (
            <i class={i < (live?.pictures ?? 0) ? 'done' : undefined} />
          ))}
        </div>
        <p id="cue" part="cue">
          {live?.cue}
        </p>
      </div>
      <div class="row">
        <Button id="cancel" text={words.say('cancel')} onClick={() => flow.toIntro()} />
        <Button id="finish" text={words.say('finish')} onClick={() => flow.finish()} />
      </div>
    </section>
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
          <circle id="target" r="30" style={{ transform: `translate(${target[0]}px, ${target[1]}px)` }} />
          <circle id="aim" r="9" />
        </g>
      )}
    </svg>
  );
}

function Busy({ flow, words }: Props) {
  const busy = flow.screen.name === 'busy' ? flow.screen : undefined;
  const sent = busy?.sent ?? 1;
  return (
    <section id="busy" part="screen busy" hidden={!busy}>
      <h2 tabIndex={-1} id="step" part="heading">
        {words.say(busy?.failed ? 'noSize' : 'measuring')}
      </h2>
      {/* A bar that has had a value cannot lose it, so another takes its place. */}
      <progress key={sent < 1} aria-labelledby="step" hidden={busy?.failed} {...(sent < 1 && { value: sent })} />
      <p id="trouble" class="notice" part="notice">
        {busy?.trouble}
      </p>
      <div class="row">
        <Button id="abandon" text={words.say('cancel')} onClick={() => flow.toIntro()} />
        <Button
          id="retry"
          text={words.say('retry')}
          primary
          hidden={!busy?.trouble}
          onClick={() => flow.measure(flow.photos, flow.fromCamera)}
        />
      </div>
    </section>
  );
}

function Answer(props: Props) {
  const { flow, words, settings, onChoose } = props;
  const result = flow.screen.name === 'result' ? flow.screen : undefined;
  const text = result && description(result, props);
  const named = <T extends Word>(keys: readonly T[]) => keys.map((key): [T, string] => [key, words.say(key)]);
  const bands = BAND_WIDTHS_MM.map((mm): [number | null, string] => [mm, `${mm} mm`]);
  return (
    <section id="result" part="screen result" hidden={!result}>
      <div id="answer">
        <div>
          <h2 tabIndex={-1} id="heading" part="heading">
            {text?.heading}
          </h2>
          <p id="size" part="size">
            {text?.size}
          </p>
        </div>
        <Button
          id="retake"
          text={words.say('retake')}
          onClick={() => (hasCamera(flow) ? flow.start() : flow.toIntro())}
        />
      </div>
      <p id="range" part="range">
        {text?.range}
      </p>
      <p id="hint" class="notice" part="notice">
        {text?.hint}
      </p>
      <Button id="refit" text={words.say('retry')} hidden={!result?.failed} onClick={() => flow.showResult()} />
      <div id="choices" part="choices" hidden={!flow.results.some(hasSize)}>
        <Menu
          id="finger"
          words={words}
          options={named(FINGERS)}
          value={settings.finger}
          onPick={(finger) => onChoose({ finger })}
        />
        <Menu
          id="system"
          words={words}
          options={named(SYSTEMS)}
          value={settings.system}
          onPick={(system) => onChoose({ system })}
        />
        <Menu
          id="band"
          words={words}
          options={[[null, words.say('standard')], ...bands]}
          value={settings.band_width_mm}
          onPick={(mm) => onChoose({ band_width_mm: mm })}
        />
        <Menu id="fit" words={words} options={named(FITS)} value={settings.fit} onPick={(fit) => onChoose({ fit })} />
      </div>
      <p id="diameter" class="small" part="diameter">
        {text?.diameter}
      </p>
      <canvas role="img" part="picture" aria-label={words.say('picture')} />
    </section>
  );
}

function Menu<T>({
  id,
  words,
  options,
  value,
  onPick,
}: {
  id: Word;
  words: Wording;
  options: [T, string][];
  value: T;
  onPick(value: T): void;
}) {
  // The input event reaches the form first, and by then the element's value must be new.
  const pick = ({ currentTarget }: { currentTarget: HTMLSelectElement }) =>
    onPick(options[currentTarget.selectedIndex]?.[0] as T);
  return (
    <label part={`choice ${id}`}>
      <span>{words.say(id)}</span>
      <select id={id} part="menu" value={String(value ?? '')} onInput={pick} onChange={pick}>
        {options.map(([key, text]) => (
          <option value={String(key ?? '')}>{text}</option>
        ))}
      </select>
    </label>
  );
}
