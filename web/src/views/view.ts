// A view is a form that stands for a command: each follows the other.

import { Command, type Extras, joined, split } from "../command";
import { type Child, folded, make } from "../dom";
import { type Choice, type Field, offer, selectField, textField } from "../field";
import { remember } from "../memory";
import type { Files, Outcome } from "../protocol";
import { type Model, modelTitle, type Registry } from "../registry";
import { DOCUMENTS, type Format, formatLabel, formatsOf, writingFlags } from "../saving";

export interface Services {
  registry: Registry;
  /** Runs a command that is sure to be short and needs no fonts, or any other. */
  quickly: (args: string[], files?: Files) => Promise<Outcome>;
  slowly: (args: string[]) => Promise<Outcome>;
  /** To be called when the view has changed otherwise than by typing. */
  changed: () => void;
}

export abstract class View {
  readonly form = make("form");
  /** How long to wait for more typing, in milliseconds. */
  readonly patience: number = 150;
  readonly showsEveryPage: boolean = false;
  readonly showsDocumentsAsPages: boolean = true;
  protected fields: Field[] = [];
  protected readonly flags = new Map<string, Field>();
  private readonly others = textField("Other flags", "Any that the command takes, as --digits 4");
  private readonly shown = selectField("Show as");
  private formats: Format[] = [];
  private lastModel = "";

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
  protected follow?(control: EventTarget | null): Promise<void>;

  /** Whether a command is this view's, where two views share a subcommand. */
  takes?(command: Command): Promise<boolean>;

  /** What the user must still do before the command can be run; or "". */
  awaited?(): string;

  /** The command as it is run for the screen, if that differs from what is saved. */
  forScreen?(command: Command): Command;

  /** Whether anything is typed whose meaning rests on the unit system. */
  protected hasBareNumbers?(): boolean;

  async changed(control: EventTarget | null): Promise<void> {
    for (const [flag, field] of this.flags)
      if (control === field.control) remember(flag, field.value);
    if (control === this.flags.get("--model")?.control) await this.keepUnits();
    await this.follow?.(control);
  }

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
    const field = this.fieldNamedIn(message) ?? this.fieldAbout(message, flagIn(message));
    if (field?.element.isConnected && !field.element.hidden)
      field.complain(this.inFormTerms(message));
    else if (flagIn(message)) this.others.complain(message);
  }

  /** Puts each of the program's notes beside its field, and returns those that have none. */
  warn(notes: string[]): string[] {
    const about = notes.map((note) => this.fieldNamedIn(note) ?? this.fieldWarned?.(note));
    const worded = notes.map((note) => this.inFormTerms(note));
    const shows = (field?: Field) => field?.control.checkVisibility() ?? false;
    for (const field of this.fields)
      field.warn(worded.filter((_, i) => about[i] === field && shows(field)).join("\n"));
    return worded.filter((_, i) => !shows(about[i]));
  }

  /** A message with the names of this form's fields in the place of flags. */
  inFormTerms(message: string): string {
    const label = (flag: string) => this.fieldOfFlag(flag)?.label.textContent;
    return message
      .replace(/^(-[\w-]+): /, (whole, flag: string) => (label(flag) ? "" : whole))
      .replace(/(?<=^|[ (])--[a-z-]+/g, (flag) => (label(flag) ? `“${label(flag) ?? ""}”` : flag));
  }

  /** For a note that names no flag. */
  protected fieldWarned?(note: string): Field | undefined;

  protected fieldOfFlag(flag: string): Field | undefined {
    return flag === "-o" || flag === "-f" ? this.shown : this.flags.get(flag);
  }

  private fieldNamedIn(message: string): Field | undefined {
    const flag = /^the model \S+ is Regnault/.test(message) ? "--model" : flagIn(message);
    return flag ? this.fieldOfFlag(flag) : undefined;
  }

  /** Each model has units of its own, which would change the meaning of a bare number. */
  private async keepUnits(): Promise<void> {
    const models = await this.services.registry.list("models");
    const own = (name: string) => models.find((at) => (name ? at.name === name : at.usual))?.units;
    const units = this.flags.get("--units");
    const before = own(this.lastModel);
    this.lastModel = this.flags.get("--model")?.value ?? "";
    if (units?.value === "" && before && before !== own(this.lastModel) && this.hasBareNumbers?.())
      units.value = before;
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
    const standard = models.find((model) => model.usual)?.title ?? "";
    const field = this.add(selectField("Model", usual ? [["", usual]] : []), "--model");
    const groups = [
      ["Today’s water", (at: Model) => !at.substance && at.era],
      ["Historical water", (at: Model) => !at.substance && !at.era],
      ["Other fluids", (at: Model) => at.substance],
    ] as const;
    const option = (model: Model) =>
      model.usual && !usual
        ? make("option", { value: "" }, standard)
        : make("option", { value: model.name }, modelTitle(model));
    const rank = (model: Model) => Number(!model.usual) + Number(!model.era);
    const ranked = [...models].sort((a, b) => rank(a) - rank(b));
    for (const [label, belongs] of groups)
      field.control.append(make("optgroup", { label }, ...ranked.filter(belongs).map(option)));
    return field.element;
  }

  protected async unitsChooser(usual = "The model’s own"): Promise<HTMLElement> {
    const systems = await this.services.registry.list("systems");
    const choices = systems.map((system): Choice => [system.name, system.title]);
    return this.chooser("--units", "Units", usual, choices);
  }

  protected async languageChooser(): Promise<HTMLElement> {
    const languages = await this.services.registry.list("languages");
    const choices = languages.map((language): Choice => [language.name, language.about]);
    return this.chooser("--language", "Language", "The usual", choices);
  }

  protected async pageChoosers(): Promise<HTMLElement[]> {
    const { registry } = this.services;
    const names = async (what: "styles" | "papers") =>
      (await registry.list(what)).map(({ name }): Choice => [name, name]);
    return [
      this.chooser("--style", "Style", "The usual", await names("styles")),
      await this.languageChooser(),
      this.chooser("--paper", "Paper", "The usual", await names("papers")),
    ];
  }

  /** The less used fields, folded away. */
  protected further(...children: Child[]): HTMLElement {
    return folded("More", ...children, this.others.element);
  }

  protected get shownAs(): HTMLElement {
    return this.shown.element;
  }

  protected async offerFormats(subcommand: string): Promise<void> {
    const all = await formatsOf(this.services.registry, subcommand);
    this.formats = all.filter(({ name }) => !DOCUMENTS.includes(name));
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
    this.lastModel = command.flag("--model")?.toLowerCase() ?? "";
    // A field holds the first of its flag; any more stay with the others.
    const first = (name: string) => command.flags.find((flag) => flag.name === name);
    const rest = command.flagArgs((at) => !known.includes(at.name) || at !== first(at.name));
    this.others.value = joined(rest);
    const wanted = command.format ?? usual;
    const format = this.formats.find((at) => at.name === wanted || at.extension === wanted);
    if (this.formats.length) this.shown.value = format?.name ?? "svg";
    const more = this.others.element.closest("details");
    const used = (field: Field) => more?.contains(field.element) && field.value;
    if (more) more.open ||= this.fields.some(used);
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

/** The flag that a message is about, if it begins by naming one. */
function flagIn(message: string): string | undefined {
  const flag = /^(-[\w.-]+)[: ]|^unknown flag '(-[^']*)/.exec(message);
  return flag?.[1] ?? flag?.[2];
}

export function pair(...children: Child[]): HTMLElement {
  return make("div", { class: "pair" }, ...children);
}
