import type { Screen } from '../flow.js';
import { measuredFor, resultFor } from '../kept.js';
import { isOfRing } from '../results.js';
import {
  adviceFor,
  BAND_WIDTHS_MM,
  describe,
  FITS,
  sentences,
  SYSTEMS,
  type Description,
  type Settings,
} from '../sizes.js';
import { Button, FingerMenu, Menu, named, Picker, type Props } from './controls.js';
import { explain } from './intro.js';

export function description({ setback }: Screen & { name: 'result' }, props: Props): Description {
  const { flow, words, settings } = props;
  const result = flow.kept && resultFor(flow.kept, settings);
  const trouble =
    typeof setback === 'string' ? explain(setback, props) : setback && adviceFor(setback, words, flow.fromCamera);
  if (!result) {
    return { heading: words.say(setback ? 'noSize' : 'measuring'), hint: trouble };
  }
  const text = describe(result, settings, words, flow.fromCamera, flow.gap);
  return setback ? { ...text, hint: sentences(trouble, text.size && words.say('sizeStays')) } : text;
}

export function Answer(props: Props) {
  const { flow, words, settings } = props;
  const onChoose = (change: Partial<Settings>) => flow.on('choose', change);
  const result = flow.screen.name === 'result' ? flow.screen : undefined;
  const text = result && description(result, props);
  const bands = BAND_WIDTHS_MM.map((mm): [number | null, string] => [mm, `${mm} mm`]);
  // The camera app may succeed where the live camera keeps failing.
  const byCamera = flow.fromCamera && !flow.cameraTrouble;
  const offersUpload = byCamera
    ? flow.kept && (result?.setback || !measuredFor(flow.kept, settings).ring_size)
    : flow.gap || result?.setback;
  const ofRing = flow.kept?.results.some(isOfRing);
  const isUnsized = result?.setback && flow.kept && !resultFor(flow.kept, settings);
  return (
    <section id="result" class="screen" part="screen result" hidden={!result}>
      <div id="answer">
        <div>
          <h2 tabIndex={-1} id="heading" part="heading">
            {text?.heading}
          </h2>
          <p id="size" part="size">
            {text?.system && <span>{`${text.system} `}</span>}
            {text?.size}
          </p>
        </div>
        <Button id="retake" text={words.say('retake')} onClick={() => flow.on('retake')} />
      </div>
      <p id="range" part="range">
        {text?.range}
      </p>
      <fieldset id="options" part="choice options" aria-labelledby="heading" hidden={!text?.options}>
        {text?.options?.map(([label, caption]) => (
          <label>
            <input type="radio" name="size" checked={label === text.size} onInput={() => onChoose({ pick: label })} />
            <b>{label}</b> <span class="small">{caption}</span>
          </label>
        ))}
      </fieldset>
      <p id="standard" part="standard">
        {text?.standard}
      </p>
      <p id="hint" class="notice" part="notice">
        {text?.hint}
      </p>
      <Button
        id="add"
        text={words.say('add')}
        primary
        hidden={!flow.gap || !byCamera}
        onClick={() => flow.on('addViews')}
      />
      <div class="row" hidden={!offersUpload}>
        <Picker id="more" input="more-files" text={words.say(flow.gap ? 'addPhotos' : 'upload')} page={props} />
        <Picker id="shoot-more" input="more-shot" text={words.say('shoot')} camera page={props} />
      </div>
      <Button id="refit" text={words.say('retry')} hidden={!isUnsized} onClick={() => flow.on('retry')} />
      <Button
        id="by-ring"
        text={words.say('ownRing')}
        hidden={!flow.offersRing || ofRing}
        onClick={() => flow.on('ownRing', true)}
      />
      <div id="choices" part="choices" hidden={!flow.hasAnySize}>
        <FingerMenu {...props} />
        <Menu
          name="system"
          words={words}
          options={named(words, SYSTEMS)}
          value={settings.system}
          onPick={(system) => onChoose({ system })}
        />
        {!settings.product && (
          <Menu
            name="band"
            words={words}
            options={[[null, words.say('standard')], ...bands]}
            value={settings.band_width_mm}
            onPick={(mm) => onChoose({ band_width_mm: mm })}
          />
        )}
        {!ofRing && (
          <Menu
            name="fit"
            words={words}
            options={named(words, FITS)}
            value={settings.fit}
            onPick={(fit) => onChoose({ fit })}
          />
        )}
      </div>
      <p id="diameter" class="small" part="diameter">
        {text?.diameter}
      </p>
      <p id="swell" class="small" part="swell">
        {(text?.diameter && words.say(ofRing ? 'sameFinger' : 'swell')) || null}
      </p>
      <div id="frame">
        <canvas role="img" part="picture" aria-label={words.say('picture')} />
      </div>
    </section>
  );
}
