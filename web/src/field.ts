// A labelled control, with a hint and a place for the program's message.

import { make } from "./dom";

export type Choice = [value: string, label: string];
type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

const UNCORRECTED = { spellcheck: "false", autocomplete: "off", autocapitalize: "off" };

let count = 0;

export class Field<Kind extends Control = Control> {
  readonly element: HTMLElement;
  readonly label: HTMLElement;
  readonly hint: HTMLElement;
  readonly message: HTMLElement;
  readonly warning: HTMLElement;

  constructor(
    readonly control: Kind,
    label: string,
    hint = "",
  ) {
    const id = `field-${++count}`;
    control.id = id;
    control.setAttribute("aria-describedby", `${id}-message ${id}-warning ${id}-hint`);
    this.label = make("label", { for: id }, label);
    this.hint = make("p", { id: `${id}-hint`, class: "hint" }, hint);
    this.message = make("p", { id: `${id}-message`, class: "message", role: "alert" });
    this.warning = make("p", { id: `${id}-warning`, class: "warning", role: "status" });
    const parts = [this.label, control, this.message, this.warning, this.hint];
    this.element = make("div", { class: `field ${control.type}` }, ...parts);
  }

  get value(): string {
    const { control } = this;
    if (isBox(control)) return control.checked ? "yes" : "";
    return control.value;
  }

  /** A list that lacks the value, such as another name of a model, gains it. */
  set value(value: string) {
    const { control } = this;
    if (control instanceof HTMLSelectElement && !offers(control, value))
      control.append(make("option", { value }, value));
    if (isBox(control)) control.checked = !/^(|no|false|off)$/i.test(value);
    else control.value = value;
  }

  /** "" takes the message away. */
  complain(message: string): void {
    this.message.textContent = message;
    this.control.setAttribute("aria-invalid", String(message !== ""));
    if (message) this.unfold();
  }

  /** The same for a warning, which leaves the result standing. */
  warn(warning: string): void {
    this.warning.textContent = warning;
  }

  private unfold(): void {
    for (let at = this.element.closest("details"); at;) {
      at.open = true;
      at = at.parentElement?.closest("details") ?? null;
    }
  }
}

function isBox(control: Control): control is HTMLInputElement & { type: "checkbox" } {
  return control.type === "checkbox";
}

export function offers(select: HTMLSelectElement, value: string): boolean {
  return [...select.options].some((option) => option.value === value);
}

/** The choice stays as it was if it is still offered. */
export function offer(field: Field<HTMLSelectElement>, choices: Choice[]): void {
  const { control, value: chosen } = field;
  control.replaceChildren(...choices.map(([value, label]) => make("option", { value }, label)));
  if (offers(control, chosen)) control.value = chosen;
}

/** Leaves only these of its values to be chosen. */
export function allow(field: Field<HTMLSelectElement>, values: string[]): void {
  for (const option of field.control.options) option.disabled = !values.includes(option.value);
}

export function selectField(label: string, choices: Choice[] = []): Field<HTMLSelectElement> {
  const field = new Field(make("select"), label);
  offer(field, choices);
  return field;
}

export function textField(label: string, hint = ""): Field<HTMLInputElement> {
  return new Field(make("input", { type: "text", ...UNCORRECTED }), label, hint);
}

export function areaField(label: string, rows: number, hint = ""): Field<HTMLTextAreaElement> {
  const area = make("textarea", { rows: String(rows), wrap: "off", ...UNCORRECTED });
  return new Field(area, label, hint);
}

export function boxField(label: string): Field<HTMLInputElement> {
  return new Field(make("input", { type: "checkbox" }), label);
}
