// A view is a form that stands for a command: each follows the other.

import { Command, type Extras, joined, split } from "../command";
import { type Child, make } from "../dom";
import { type Choice, type Field, offer, selectField, textField } from "../field";
import type { Files, Outcome } from "../protocol";
import { modelTitle, type Registry } from "../registry";
import { type Format, formatLabel, formatsOf, writingFlags } from "../saving";

export interface Services {
  registry: Registry;
  /** Runs a command that is sure to be short and needs no fonts, or any other. */
  quickly: (args: string[]) => Promise<Outcome>;
  slowly: (args: string[]) => Promise<Outcome>;
  /** To be called when the view has changed otherwise than by typing. */
  changed: () => void;
}

export abstract class View {
  readonly form = make("form");
  /** How long to wait for more typing, in milliseconds. */
  readonly patience: number = 150;
  protected readonly fields: Field[] = [];
  private readonly flags = new Map<string, Field>();
  private readonly others = textField("Other flags", "Any that the command takes, as --digits 4");
  private readonly shown = selectField("Show as");
  private formats: Format[] = [];

  constructor(protected readonly services: Services) {
    this.fields.push(this.others, this.shown);
  }

  /** Makes the controls, once. */
  abstract build(): Promise<void>;

  /** Sets the controls from a command. */
  abstract load(command: Command, extras: Extras): Promise<void>;

  /** The command that the controls stand for. */
  abstract args(): string[];

  /** Brings other controls into line after `control` has changed. */
  follow?(control: EventTarget | null): Promise<void>;

  /** Its own form of a result, in place of the plain text. */
  present?(command: Command, outcome: Outcome): Promise<Child | undefined>;

  /** Fills `more` with what stands beside the result. */
  accompany?(command: Command, more: HTMLElement): Promise<void>;

  /** Takes files that are dropped on the page. */
  drop?(files: FileList): void;

  files(): Files {
    return new Map();
  }

  extras(): Extras {
    return {};
  }

  /** Puts the program's message beside the field that it is about; "" clears them all. */
  complain(message: string): void {
    for (const field of this.fields) field.complain("");
    if (!message) return;
    const flag = /^(-[\w.-]+)[: ]|^unknown flag '(-[^']*)/.exec(message);
    const name = flag?.[1] ?? flag?.[2];
    const named = name === "-o" || name === "-f" ? this.shown : this.flags.get(name ?? "");
    const field = named ?? this.fieldAbout(message, name) ?? this.others;
    (field.element.isConnected ? field : this.others).complain(message);
  }

  /** For a message about no field that is bound to a flag; `flag` is the one that it names. */
  protected abstract fieldAbout(message: string, flag: string | undefined): Field | undefined;

  protected add<Kind extends Field>(field: Kind, flag?: string): Kind {
    this.fields.push(field);
    if (flag) this.flags.set(flag, field);
    return field;
  }

  protected chooser(flag: string, label: string, usual: string, choices: Choice[]): HTMLElement {
    return this.add(selectField(label, [["", usual], ...choices]), flag).element;
  }

  protected async modelChooser(usual?: string): Promise<HTMLElement> {
    const models = await this.services.registry.list("models");
    const waterFirst = [...models].sort((a, b) => a.substance.localeCompare(b.substance));
    const choices = waterFirst
      .filter((model) => usual ?? !model.usual)
      .map((model): Choice => [model.name, modelTitle(model)]);
    const standard = models.find((model) => model.usual)?.title ?? "";
    return this.chooser("--model", "Model", usual ?? standard, choices);
  }

  protected async unitsChooser(usual = "The model’s own"): Promise<HTMLElement> {
    const systems = await this.services.registry.list("systems");
    const choices = systems.map((system): Choice => [system.name, system.title]);
    return this.chooser("--units", "Units", usual, choices);
  }

  protected async pageChoosers(): Promise<HTMLElement[]> {
    const { registry } = this.services;
    const names = async (what: "styles" | "papers") =>
      (await registry.list(what)).map(({ name }): Choice => [name, name]);
    const languages = (await registry.list("languages")).map((at): Choice => [at.name, at.about]);
    return [
      this.chooser("--style", "Style", "The usual", await names("styles")),
      this.chooser("--language", "Language", "The usual", languages),
      this.chooser("--paper", "Paper", "The usual", await names("papers")),
    ];
  }

  /** The less used fields, folded away. */
  protected further(...children: Child[]): HTMLElement {
    return make("details", {}, make("summary", {}, "More"), ...children, this.others.element);
  }

  protected get shownAs(): HTMLElement {
    return this.shown.element;
  }

  protected async offerFormats(subcommand: string): Promise<void> {
    this.formats = await formatsOf(this.services.registry, subcommand);
    const label = (name: string) => (name === "svg" ? "Typeset pages" : formatLabel(name));
    offer(
      this.shown,
      this.formats.map(({ name }): Choice => [name, label(name)]),
    );
  }

  /** `taken` are flags that the view has read itself; `usual` is the format that goes unsaid. */
  protected loadFlags(command: Command, usual: string, taken: string[] = []): void {
    const known = [...this.flags.keys(), ...taken, ...(this.formats.length ? ["-o", "-f"] : [])];
    for (const [name, field] of this.flags) field.value = command.flag(name) ?? "";
    // A field holds the first of its flag; any more stay with the others.
    const first = (name: string) => command.flags.find((flag) => flag.name === name);
    const rest = command.flagArgs((at) => !known.includes(at.name) || at !== first(at.name));
    this.others.value = joined(rest);
    const wanted = command.format ?? usual;
    const format = this.formats.find((at) => at.name === wanted || at.extension === wanted);
    if (this.formats.length) this.shown.value = format?.name ?? "svg";
    const folded = this.others.element.closest("details");
    const used = (field: Field) => folded?.contains(field.element) && field.value;
    if (folded) folded.open ||= this.fields.some(used);
  }

  /** Those of the fields that are showing. */
  protected flagArgs(): string[] {
    const args = [...this.flags].flatMap(([name, { control, element, value }]) => {
      if (!value.trim() || element.hidden) return [];
      return control.type === "checkbox" ? [name] : [name, value.trim()];
    });
    return [...args, ...split(this.others.value)];
  }

  /** Pages need files; the rest go to standard output. */
  protected formatArgs(subcommand: string, usual: string): string[] {
    const format = this.formats.find((at) => at.name === this.shown.value);
    if (!format || format.name === usual) return [];
    return format.name === "svg" ? writingFlags(subcommand, format) : ["-f", format.name];
  }

  /** The flags that a list of the model's own things needs. */
  protected modelArgs(): string[] {
    const command = new Command(["", ...this.flagArgs()]);
    return command.flagArgs(({ name }) => name === "--model" || name === "--units");
  }
}

export function pair(...children: Child[]): HTMLElement {
  return make("div", { class: "pair" }, ...children);
}
