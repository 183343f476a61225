import type { Flow } from '../flow.js';
import { FINGERS } from '../results.js';
import { describe, sentences, type Settings } from '../sizes.js';
import type { Word, Wording } from '../wording.js';

export interface Props {
  flow: Flow;
  words: Wording;
  settings: Settings;
  mediaTypes: string[];
  /** What the shopper must agree to, if the shop asks for that. */
  consent: string | null;
  debug: boolean;
}

interface ButtonProps {
  id: string;
  text: string;
  primary?: boolean;
  hidden?: boolean;
  onClick(button: HTMLElement): void;
}

export function Button({ id, text, primary, hidden, onClick }: ButtonProps) {
  return (
    <button
      type="button"
      id={id}
      class={primary ? 'primary' : undefined}
      part={primary ? 'button primary' : 'button'}
      hidden={hidden}
      onClick={({ currentTarget }) => onClick(currentTarget)}
    >
      {text}
    </button>
  );
}

/** A button for a file picker or, with `camera`, for the camera app, which Android's picker for images does not offer. */
export function Picker({
  input,
  camera,
  page: { flow, mediaTypes },
  ...button
}: Omit<ButtonProps, 'onClick'> & { input: string; camera?: boolean; page: Props }) {
  const send = ({ currentTarget }: { currentTarget: HTMLInputElement }) => {
    const files = [...(currentTarget.files ?? [])];
    // Otherwise choosing the same files again would do nothing.
    currentTarget.value = '';
    if (files.length > 0) {
      void flow.on('upload', files);
    }
  };
  return (
    <>
      <Button
        {...button}
        hidden={button.hidden || (camera && !('capture' in HTMLInputElement.prototype))}
        onClick={(self) => flow.hasConsent() && (self.nextElementSibling as HTMLElement).click()}
      />
      <input
        id={input}
        type="file"
        hidden
        onChange={send}
        {...(camera
          ? { accept: 'image/*', capture: 'environment' }
          : {
              accept: [...mediaTypes, ...(mediaTypes.includes('image/heic') ? ['.heic', '.heif'] : [])].join(),
              multiple: true,
            })}
      />
    </>
  );
}

export const named = <T extends Word>(words: Wording, keys: readonly T[]) =>
  keys.map((key): [T, string] => [key, words.say(key)]);

interface MenuProps<T> {
  name: Word;
  id?: string;
  words: Wording;
  options: [T, string][];
  value: T;
  onPick(value: T): void;
}

export function Menu<T>({ name, id = name, words, options, value, onPick }: MenuProps<T>) {
  // The input event reaches the form first, and by then the element's value must be new.
  const pick = ({ currentTarget }: { currentTarget: HTMLSelectElement }) =>
    onPick(options[currentTarget.selectedIndex]?.[0] as T);
  return (
    <label part={`choice ${name}`}>
      <span class="small">{words.say(name)}</span>
      <select id={id} part="menu" value={String(value ?? '')} onInput={pick} onChange={pick}>
        {options.map(([key, text]) => (
          <option value={String(key ?? '')}>{text}</option>
        ))}
      </select>
    </label>
  );
}

export function FingerMenu({ id, words, settings, flow }: Props & { id?: string }) {
  return (
    <Menu
      name="finger"
      id={id}
      words={words}
      options={named(words, FINGERS)}
      value={settings.finger}
      onPick={(finger) => flow.on('choose', { finger })}
    />
  );
}

/** While the shopper measures again, the form still holds the earlier size. */
export function KeptSize({ flow, words, settings, on }: Props & { on: Flow['screen']['name'] }) {
  const text = flow.screen.name === on && flow.size && describe(flow.size, settings, words, false);
  return (
    <p class="small kept" part="kept">
      {(text && text.size && words.say('sizeSoFar', sentences(text.system, text.size))) || null}
    </p>
  );
}
