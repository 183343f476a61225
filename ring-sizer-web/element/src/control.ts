/** On a server there is no HTMLElement, and the classes need only be defined. */
const Base: typeof HTMLElement = globalThis.HTMLElement ?? Object;

/** What makes an element a form's control. Safari before 16.4 has no ElementInternals, and submits nothing. */
export abstract class FormControl extends Base {
  static formAssociated = true;

  readonly #internals = this.attachInternals?.() as ElementInternals | undefined;
  #value = '';

  /** The JSON of the shopper's choice; empty while no size is shown. Setting it to that resets the element. */
  get value(): string {
    return this.#value;
  }

  set value(value: string) {
    if (!value && this.#value) {
      this.reset();
    }
  }

  get name(): string {
    return this.getAttribute('name') ?? '';
  }

  set name(name: string) {
    this.setAttribute('name', name);
  }

  get required(): boolean {
    return this.hasAttribute('required');
  }

  set required(required: boolean) {
    this.toggleAttribute('required', Boolean(required));
  }

  get form(): HTMLFormElement | null {
    return this.#internals?.form ?? null;
  }

  get validity(): ValidityState | undefined {
    return this.#internals?.validity;
  }

  get validationMessage(): string {
    return this.#internals?.validationMessage ?? '';
  }

  get willValidate(): boolean {
    return this.#internals?.willValidate ?? false;
  }

  checkValidity(): boolean {
    return this.#internals?.checkValidity() ?? true;
  }

  reportValidity(): boolean {
    return this.#internals?.reportValidity() ?? true;
  }

  abstract reset(): void;

  formResetCallback(): void {
    this.reset();
  }

  formDisabledCallback(disabled: boolean): void {
    this.inert = disabled;
  }

  /** Makes the form invalid, whether or not the element is required. */
  protected refuse(why: string, anchor?: HTMLElement): void {
    this.submitAs('', why, anchor);
    this.#internals?.setValidity({ customError: true, valueMissing: this.required }, why || ' ', anchor);
  }

  /** `anchor` is where the browser points when it shows `whenMissing`. */
  protected submitAs(value: string, whenMissing: string, anchor?: HTMLElement): void {
    this.#value = value;
    this.#internals?.setFormValue(value || null);
    this.#internals?.setValidity({ valueMissing: this.required && !value }, whenMissing || ' ', anchor);
  }
}
