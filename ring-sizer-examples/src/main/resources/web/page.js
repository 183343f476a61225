'use strict';

const FINGER_NAMES = { index: 'index', middle: 'middle', ring: 'ring', pinky: 'little' };
const OTHER_SYSTEMS = { iso: 'Europe', uk: 'UK', jp: 'Japan' };
const NO_CONNECTION = 'The server could not be reached; check your connection and try again.';

const element = id => document.getElementById(id);
let photo = null;
let request = null;

function show(...ids) {
  for (const id of ['waiting', 'busy', 'result', 'hint', 'overlay']) {
    element(id).hidden = !ids.includes(id);
  }
  element('answer').scrollIntoView({ block: 'nearest' });
}

/** Without a share, the bar moves by itself. */
function showProgress(step, share) {
  element('step').textContent = step;
  if (share === undefined) {
    element('progress').removeAttribute('value');
  } else {
    element('progress').value = share;
  }
  show('busy');
}

function describeRange(ring) {
  const [smallest, largest] = ring.us_range;
  if (ring.us === null) {
    return `This finger is ${ring.out_of_range.us} the range of US sizes.`;
  }
  if (smallest === largest) {
    return 'No other size is likely.';
  }
  return `Likely from ${smallest ?? 'below the smallest size'} to ${largest ?? 'above the largest size'}.`;
}

function fillResult(answer) {
  const ring = answer.ring_size;
  element('heading').textContent = `Your ${FINGER_NAMES[answer.finger]} finger`;
  element('size').textContent = ring.us === null ? `${ring.inner_diameter_mm.toFixed(1)} mm` : `US ${ring.us}`;
  element('range').textContent = describeRange(ring);
  element('systems').replaceChildren(...Object.entries(OTHER_SYSTEMS).flatMap(([key, name]) => [
    Object.assign(document.createElement('dt'), { textContent: name }),
    Object.assign(document.createElement('dd'), { textContent: ring[key] ?? 'none' }),
  ]));
  element('width').textContent = `Inner diameter ${ring.inner_diameter_mm.toFixed(1)} ± ${ring.uncertainty_mm.toFixed(1)} mm.`
    + ` Confidence: ${answer.confidence_level.toLowerCase()}.`;
}

function showAnswer(answer) {
  // A size of low confidence is withheld: a wrong one costs more than another photo.
  const sized = Boolean(answer.ring_size) && answer.confidence_level !== 'LOW';
  if (sized) {
    fillResult(answer);
  }
  const hint = answer.hint ?? (sized ? '' : 'Please take another photo.');
  element('hint').textContent = sized ? hint : `No size yet. ${hint}`;
  if (answer.overlay) {
    element('overlay').src = answer.overlay;
  }
  show(sized && 'result', hint && 'hint', answer.overlay && 'overlay');
  element('answer').scrollIntoView({ block: 'start' });
}

function measure() {
  request?.abort();
  const finger = document.querySelector('input[name=finger]:checked').value;
  // Unlike fetch, this reports how much has been sent.
  request = new XMLHttpRequest();
  request.open('POST', `measure?overlay=true&finger=${finger}`);
  request.responseType = 'json';
  request.upload.onprogress = event => showProgress('Sending your photo…', event.loaded / (event.total || 1));
  request.upload.onload = () => showProgress('Measuring…');
  request.onload = event => showAnswer(event.target.response ?? { hint: NO_CONNECTION });
  request.onerror = () => showAnswer({ hint: NO_CONNECTION });
  showProgress('Sending your photo…', 0);
  request.send(photo);
}

for (const input of [element('camera'), element('file')]) {
  input.addEventListener('change', () => {
    if (input.files.length > 0) {
      photo = input.files[0];
      // Otherwise choosing the same file again would do nothing.
      input.value = '';
      measure();
    }
  });
}

element('sample').addEventListener('click', async () => {
  showProgress('Fetching the sample…');
  try {
    photo = await (await fetch('sample.jpg')).blob();
    measure();
  } catch {
    showAnswer({ hint: NO_CONNECTION });
  }
});

element('fingers').addEventListener('change', () => photo && measure());
