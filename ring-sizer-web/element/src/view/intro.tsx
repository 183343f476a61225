import { offersCamera } from '../capture/camera.js';
import { isDesktop, isInApp } from '../device.js';
import type { Flow } from '../flow.js';
import { HANDS, sentences } from '../sizes.js';
import type { Word } from '../wording.js';
import { Button, FingerMenu, KeptSize, Picker, type Props } from './controls.js';
import { Drawing, RingDrawing } from './drawing.js';
import { Handoff } from './handoff.js';

const hasCamera = (flow: Flow) => offersCamera() && !flow.cameraTrouble;

/** Our words for what went wrong. Those for the camera also say what to do about it. */
export function explain(word: Word, { flow, words }: Props): string {
  if (word !== 'noCamera') {
    return words.say(word);
  }
  if (flow.cameraTrouble === 'stopped' || flow.cameraTrouble === 'scrambled') {
    return words.say(flow.cameraTrouble);
  }
  const remedy = isInApp() ? 'inApp' : flow.cameraTrouble === 'blocked' && 'allow';
  return sentences(words.say(word), remedy && words.say(remedy));
}

export function notice(props: Props): string {
  const { flow, settings } = props;
  const said = flow.screen.name === 'intro' ? flow.screen.notice : undefined;
  const word =
    (said === 'consentFirst' && settings.consent ? undefined : said) ??
    (!hasCamera(flow) && !flow.wantsRing && 'noCamera');
  return word ? explain(word, props) : '';
}

export function Intro(props: Props) {
  const { flow, words, settings, consent } = props;
  const intro = flow.screen.name === 'intro' ? flow.screen : undefined;
  const ofRing = flow.wantsRing;
  const upload = ofRing || !hasCamera(flow) || intro?.upload;
  const steps: Word[] = ofRing
    ? ['sameFinger', 'layRing', 'ringPhotos']
    : ['layHand', 'layCard', upload ? 'threePhotos' : 'movePhone'];
  return (
    <section id="intro" class="screen" part="screen intro" hidden={!intro}>
      <h2 tabIndex={-1} part="heading">
        {words.say('title')}
      </h2>
      <div id="question" part="choices">
        <fieldset part="choice hand">
          <legend class="small">{words.say('hand')}</legend>
          {HANDS.map((hand) => (
            <label>
              <input
                type="radio"
                name="hand"
                value={hand}
                checked={settings.hand === hand}
                onInput={() => flow.on('choose', { hand })}
              />
              {words.say(`${hand}Hand`)}
            </label>
          ))}
        </fieldset>
        <FingerMenu {...props} id="first-finger" />
      </div>
      <p tabIndex={-1} id="notice" class="notice" part="notice">
        {notice(props) || null}
      </p>
      {isDesktop() && <Handoff words={words} />}
      {ofRing ? <RingDrawing /> : <Drawing {...settings} />}
      <ol>
        {steps.map((step) => (
          <li>{words.say(step)}</li>
        ))}
      </ol>
      {consent !== null && (
        <label id="consent" part="consent">
          <input
            type="checkbox"
            checked={Boolean(settings.consent)}
            onInput={({ currentTarget }) => flow.on('choose', { consent: currentTarget.checked })}
          />
          {consent}
        </label>
      )}
      <KeptSize {...props} on="intro" />
      <div id="ways">
        {/* After a refusal the button stays, since the shopper may change their mind. */}
        <Button
          id="start"
          text={words.say('start')}
          primary={!upload}
          hidden={ofRing || !offersCamera()}
          onClick={() => flow.on('start')}
        />
        <Picker id="upload" input="file" text={words.say('upload')} primary={upload} page={props} />
        <Picker id="shoot" input="shot" text={words.say('shoot')} camera page={props} />
        <Button
          id="own-ring"
          text={words.say(ofRing ? 'byHand' : 'ownRing')}
          hidden={!flow.offersRing}
          onClick={() => flow.on('ownRing', !ofRing)}
        />
        <Button
          id="keep"
          text={words.say('cancel')}
          hidden={!intro || !flow.hasAnySize}
          onClick={() => flow.on('cancel')}
        />
      </div>
      <p class="small" part="privacy">
        {words.say('privacy') || null}
      </p>
    </section>
  );
}
