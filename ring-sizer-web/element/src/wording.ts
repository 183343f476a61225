import { de } from './words/de.js';
import { en, type Words } from './words/en.js';
import { es } from './words/es.js';
import { fr } from './words/fr.js';
import { ja } from './words/ja.js';
import { zh } from './words/zh.js';

export type Word = keyof Words;

/** A shop's own sentences. `hint.CODE` and `cue.CODE` replace the server's. */
export type Texts = Partial<Record<Word | `hint.${string}` | `cue.${string}`, string>>;

const LANGUAGES: Partial<Record<string, Words>> = { en, de, fr, es, ja, zh };

export function localeOf(tag: string): Intl.Locale {
  try {
    return new Intl.Locale(tag).maximize();
  } catch {
    return new Intl.Locale('en-US');
  }
}

/** The element's sentences in one language, or in English where it lacks that one. */
export class Wording {
  readonly language: string;
  readonly #texts: Words & Texts;
  readonly #numbers: string;

  /** Numbers are written as in the `shopper`'s own region, where that shares the sentences' language. */
  constructor(tag: string, own: Texts = {}, shopper = tag) {
    const wanted = localeOf(tag).language;
    // A shop that gives its own title has brought its page's language.
    this.language = wanted in LANGUAGES || own.title ? wanted : 'en';
    const home = [shopper, tag].map(localeOf).find(({ language }) => language === this.language);
    this.#numbers = [this.language, home?.region].filter(Boolean).join('-');
    const given = Object.entries(own).filter(([, text]) => typeof text === 'string');
    this.#texts = { ...(LANGUAGES[wanted] ?? en), ...Object.fromEntries(given) };
  }

  say(word: Word, ...values: (string | number)[]): string {
    return this.#texts[word].replaceAll('{}', () => String(values.shift() ?? ''));
  }

  /** The shop's sentence for one of the server's codes, if it has one. */
  own(kind: 'hint' | 'cue', code: string | null | undefined): string | undefined {
    return this.#texts[`${kind}.${code}`];
  }

  millimetres(value: number): string {
    return value.toLocaleString(this.#numbers, { minimumFractionDigits: 1, maximumFractionDigits: 1 });
  }

  percent(chance: number): string {
    return chance.toLocaleString(this.#numbers, { style: 'percent' });
  }

  /** A standard size's label, with the shopper's decimal mark. */
  size(label: string): string {
    return label.replace(/^\d+\.\d$/, (number) => this.millimetres(Number(number)));
  }
}
