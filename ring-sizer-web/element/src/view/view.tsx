import { Fragment } from 'preact';
import { sentences } from '../sizes.js';
import { Answer, description } from './answer.js';
import { Button, KeptSize, type Props } from './controls.js';
import { Debug } from './debug.js';
import { Intro, notice } from './intro.js';
import { Live } from './live.js';

/** All four screens stay in the tree, so that the video and the live regions outlast a change of screen. */
export function View(props: Props) {
  const news = announcement(props);
  return (
    // The direction is that of the title, not the page's: English must not run from right to left.
    <div id="root" lang={props.words.language} dir="auto">
      <div id="box">
        <Intro {...props} />
        <Busy {...props} />
        <Answer {...props} />
      </div>
      <Live {...props} />
      <p id="status" class="unseen" role="status">
        <Fragment key={news}>{news}</Fragment>
      </p>
      {props.debug && <Debug trial={props.flow.trial} />}
    </div>
  );
}

function announcement(props: Props): string {
  const { screen } = props.flow;
  switch (screen.name) {
    case 'intro':
      return notice(props);
    case 'live':
      return '';
    case 'busy':
      return screen.trouble ?? '';
    case 'result': {
      const { heading, system, size, range, standard, hint } = description(screen, props);
      return sentences(heading, system, size, range, standard, hint);
    }
  }
}

function Busy(props: Props) {
  const { flow, words } = props;
  const busy = flow.screen.name === 'busy' ? flow.screen : undefined;
  const sent = busy?.sent ?? 1;
  return (
    <section id="busy" class="screen" part="screen busy" hidden={!busy}>
      <h2 tabIndex={-1} id="step" part="heading">
        {words.say(busy?.failed ? 'noSize' : 'measuring')}
      </h2>
      {/* A bar that has had a value cannot lose it, so another takes its place. */}
      <progress key={sent < 1} aria-labelledby="step" hidden={busy?.failed} {...(sent < 1 && { value: sent })} />
      <p id="trouble" class="notice" part="notice">
        {busy?.trouble}
      </p>
      <KeptSize {...props} on="busy" />
      <div class="row">
        <Button id="abandon" text={words.say('cancel')} onClick={() => flow.on('cancel')} />
        <Button id="retry" text={words.say('retry')} primary hidden={!busy?.trouble} onClick={() => flow.on('retry')} />
      </div>
    </section>
  );
}
