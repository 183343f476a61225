import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Chart } from '../src/results.js';
import { choiceOf, describe, systemFor } from '../src/sizes.js';
import { Wording, type Word } from '../src/wording.js';
import { en } from '../src/words/en.js';
import { ring, SETTINGS, sized } from './fixtures.js';

const english = new Wording('en');

test('every language places all the values of every sentence', () => {
  for (const language of ['de', 'fr', 'es', 'ja', 'zh']) {
    const words = new Wording(language);
    assert.equal(words.language, language);
    for (const word of Object.keys(en) as Word[]) {
      assert.deepEqual(
        words.say(word, '<1>', '<2>').match(/<\d>/g),
        english.say(word, '<1>', '<2>').match(/<\d>/g),
        `${language} ${word}`,
      );
    }
  }
});

test('an unknown or malformed language gives English', () => {
  assert.deepEqual(
    ['ar', 'no such', 'de-AT'].map((tag) => new Wording(tag).language),
    ['en', 'en', 'de'],
  );
});

test("a shop replaces our sentences and the server's", () => {
  const words = new Wording('en', { privacy: '', range: '{} – {}', title: undefined, 'hint.blurry': 'Steady!' });
  const text = describe(sized({ hint_code: 'blurry', hint: 'Ours' }), SETTINGS, words, true);

  assert.deepEqual(
    [words.say('privacy'), words.say('title'), text.range, text.hint],
    ['', en.title, '6.5 – 8.5', 'Steady!'],
  );
});

test("a language that we lack is the shop's if it gives the title", () => {
  assert.equal(new Wording('ar', { title: 'مقاس خاتمك' }).language, 'ar');
});

test("each region gets its own system, and never another country's", () => {
  const systems = {
    'en-US': 'us',
    'en-GB': 'uk',
    'de-DE': 'iso',
    'de-CH': 'it',
    ja: 'jp',
    'zh-HK': 'hk',
    'en-IN': 'in',
    'pt-BR': 'br',
    ru: 'diameter',
    'zh-CN': 'mm',
    ko: 'mm',
    'pt-PT': 'mm',
  };

  assert.deepEqual(Object.keys(systems).map(systemFor), Object.values(systems));
  assert.equal(describe(sized(), { ...SETTINGS, system: 'mm' }, english, false).size, '56\u00a0mm');
  assert.equal(describe(sized(), { ...SETTINGS, system: 'mm' }, english, false).range, 'Likely from 53 to 59.');
});

test('a range that leaves the system says so', () => {
  const range = (changes: Parameters<typeof ring>[0]) =>
    describe(sized({ ring_size: ring(changes) }), SETTINGS, english, false).range;

  assert.equal(range({ us_range: [null, '8'] }), 'Likely 8 or smaller.');
  assert.equal(range({ us_range: ['7', null] }), 'Likely 7 or larger.');
  assert.equal(range({ us: null }), en.beyond);
});

test('a size of low confidence is withheld', () => {
  assert.deepEqual(describe(sized({ confidence_level: 'LOW' }), SETTINGS, english, false), {
    heading: en.noSize,
    hint: en.again,
  });
});

const charted = (chart: Partial<Chart>) =>
  sized({
    ring_size: ring({ chart: { best: 'M', best_chance: 0.9, runner_up: 'L', runner_up_chance: 0.1, ...chart } }),
  });

test("the shop's own size is the one shown and chosen, and the standard one is named as such", () => {
  const settings = { hand: 'left', finger: 'ring', system: 'us', band_width_mm: 6, fit: 'snug' } as const;
  const { heading, size, options, range, standard } = describe(charted({}), settings, english, false);

  assert.deepEqual([heading, size, options, range], [en.shopSize, 'M', undefined, '']);
  assert.equal(standard, 'Standard size: US 7.5. Likely from 6.5 to 8.5.');
  assert.deepEqual(choiceOf(charted({}), settings, 'r1'), { ...settings, size: 'M', system: 'chart', reference: 'r1' });
});

test('where no size is sure the shopper picks one of two, and never a third', () => {
  const result = charted({ best_chance: 0.6, runner_up_chance: 0.35 });
  const text = describe(result, { ...SETTINGS, pick: 'L' }, english, false);

  assert.deepEqual([text.size, text.options?.flat()], ['L', ['M', '60% likely', 'L', '35% likely']]);
  assert.equal(text.range, `It could also be M. ${en.howToChoose}`);
  assert.deepEqual(
    ['L', 'S'].map((pick) => choiceOf(result, { ...SETTINGS, pick }).size),
    ['L', 'M'],
  );
});

test("a finger beyond the shop's chart has no size to order, and one in a gap is warned", () => {
  const beyond = charted({ best: null, out_of_range: 'above' });
  const between = charted({ best_chance: 0.2, runner_up_chance: 0.01, none_fits_chance: 0.79 });

  assert.equal(choiceOf(beyond, { ...SETTINGS, pick: 'L' }).size, null);
  assert.equal(describe(beyond, SETTINGS, english, false).range, `${en.beyondChart} ${english.say('largest', 'L')}`);
  assert.equal(describe(between, SETTINGS, english, false).range, english.say('mayNotFit', '79%'));
});

test("numbers follow the shopper's region, but the form's value does not", () => {
  const shown = (page: string, shopper: string) =>
    describe(sized(), SETTINGS, new Wording(page, {}, shopper), false).size;

  assert.deepEqual(
    [shown('de', 'en-US'), shown('de', 'de-CH'), shown('es', 'es-MX'), shown('es', 'es-ES'), shown('ar', 'ar-EG')],
    ['7,5', '7.5', '7.5', '7,5', '7.5'],
  );
  assert.equal(choiceOf(sized(), SETTINGS).size, '7.5');
});
