// What the views of a book file share: its text, and a form that is kept in step with it.

import { BookText, entryOf } from "../book_text";
import type { Command, Extras } from "../command";
import { button, type Child, folded, make, row } from "../dom";
import { Editor } from "../editor";
import { type Choice, type Field, offer, selectField } from "../field";
import { baseName, decodedText, FileField, save } from "../files";
import { remember } from "../memory";
import { textOf } from "../program";
import type { Files } from "../protocol";
import { View } from "./view";

/** A field that stands for some of the text. */
interface Binding {
  field: Field;
  write: (text: BookText) => Promise<void> | void;
  /** The line that it stands for, counted from 0; or undefined. */
  line: (text: BookText) => number | undefined;
  /** Other fields depend on it, so that the form must be laid anew. */
  reshapes?: boolean;
}

export abstract class FileView extends View {
  override readonly patience = 500;
  protected readonly attached: Files = new Map();
  private readonly start = this.add(selectField("Start from"));
  private readonly editor = new Editor();
  private readonly shaped = make("div");
  private bindings: Binding[] = [];
  /** Keys of [book] that the command overrides, as an address may. */
  private overrides = new Map<string, string>();
  /** What has been typed, and what has been undone, by book; so that none of it is lost. */
  private readonly drafts = new Map<string, string>();
  private readonly undone = new Map<string, string>();
  private readonly undo = button("Undo all changes", () => this.undoAll());
  private readonly redo = button("Bring my changes back", () => this.redoAll());
  private readonly opener = this.add(
    new FileField("Open a book file", "", (files) => void this.open(files)),
  );
  private readonly attacher = this.add(
    new FileField("Add files that it names", "A logo, style, language or constants", (files) => {
      for (const [name, bytes] of files) this.attached.set(name, bytes);
      this.attacher.hint.textContent = [...this.attached.keys()].join(", ");
      this.services.changed();
    }),
  );
  private typedInEditor = false;
  private name = "";
  /** The text of the built-in book of that name, if there is one. */
  private original: string | undefined;

  /** Whether it is for the worked cycles, or for the other books. */
  protected abstract readonly ofCycles: boolean;

  /** Makes the fields that stand for the text, with `bind`. */
  protected abstract shape(text: BookText): Promise<Child[]>;

  async build(): Promise<void> {
    const books = await this.services.registry.list("books");
    const own = books.filter(({ cycle }) => Boolean(cycle) === this.ofCycles);
    offer(
      this.start,
      own.map((book): Choice => [book.name, `${book.name} — ${book.about}`]),
    );
    this.attacher.control.multiple = true;
    const saveFile = () => {
      const bytes = new TextEncoder().encode(this.withOverrides());
      save([{ name: this.fileName, bytes }], "");
    };
    this.form.append(
      this.start.element,
      this.shaped,
      folded("The book file, as text", this.add(this.editor.field).element),
      row(button("Save the book file", saveFile), this.undo, this.redo),
      this.further(this.shownAs, this.opener.element, this.attacher.element),
    );
    await this.offerFormats("book");
  }

  override async takes(command: Command): Promise<boolean> {
    const stem = command.words[0]?.replace(/\.ini$/, "");
    const books = await this.services.registry.list("books");
    return books.some(({ name, cycle }) => name === stem && cycle) === this.ofCycles;
  }

  async load(command: Command, extras: Extras): Promise<void> {
    await this.turnTo(command.words[0] ?? "");
    const edited = command.words[0] !== this.name || this.original === undefined;
    if (!edited) this.editor.text = this.original ?? "";
    else if (extras.book !== undefined) this.write(extras.book);
    const flags = ["--units", "--language", "--paper", "--style", "--decimal-comma"];
    const given = flags.filter((flag) => command.flag(flag) !== undefined);
    this.overrides = new Map(given.map((flag) => [keyOf(flag), command.flag(flag) ?? ""]));
    this.loadFlags(command, "svg", flags);
    await this.reshape();
  }

  args(): string[] {
    const book = this.edited ? this.fileName : this.name;
    const overrides = [...this.overrides].flatMap(([key, value]) =>
      value === "yes" ? [flagOf(key)] : [flagOf(key), value],
    );
    return ["book", book, ...overrides, ...this.flagArgs(), ...this.formatArgs("book", "")];
  }

  override files(): Files {
    const bytes = new TextEncoder().encode(this.editor.text);
    return this.editor.text ? new Map([...this.attached, [this.fileName, bytes]]) : this.attached;
  }

  override extras(): Extras {
    return this.edited ? { book: this.editor.text } : {};
  }

  override drop(files: FileList): void {
    const book = files.length === 1 && /\.ini$/i.test(files[0]?.name ?? "");
    const named = book && this.editor.text.includes(files[0]?.name ?? "");
    void (book && !named ? this.opener : this.attacher).take(files);
  }

  override complain(message: string): void {
    this.editor.mark(this.lineIn(message));
    super.complain(message);
  }

  /** Beside a field of the form, the line of the text means nothing. */
  override inFormTerms(message: string): string {
    return super.inFormTerms(this.fieldWarned(message) ? message.replace(PLACE, "") : message);
  }

  protected override async follow(control: EventTarget | null): Promise<void> {
    const binding = this.bindings.find(({ field }) => field.control === control);
    if (control) this.typedInEditor = control === this.editor.field.control;
    if (binding) {
      const text = new BookText(this.editor.text);
      await binding.write(text);
      this.write(text.toString());
    } else if (control === this.start.control) {
      await this.turnTo(this.start.value);
    } else if (this.typedInEditor) {
      this.drafts.set(this.name, this.editor.text);
    }
    if (!binding || binding.reshapes) await this.reshape();
    this.showUndoing();
  }

  protected fieldAbout(message: string, flag: string | undefined): Field | undefined {
    return flag ? undefined : (this.fieldWarned(message) ?? this.editor.field);
  }

  protected override fieldWarned(note: string): Field | undefined {
    const line = this.lineIn(note) - 1;
    if (line < 0 || this.typedInEditor) return undefined;
    const text = new BookText(this.editor.text);
    return this.bindings.find((binding) => binding.line(text) === line)?.field;
  }

  protected override fieldOfFlag(flag: string): Field | undefined {
    const overriding = this.bindings.find(({ field }) => field.control.name === flag);
    return overriding?.field ?? super.fieldOfFlag(flag);
  }

  protected bind(field: Field, binding: Omit<Binding, "field">): HTMLElement {
    this.bindings.push({ field: this.add(field), ...binding });
    return field.element;
  }

  /** A field for one key of a section. */
  protected keyField(field: Field, text: BookText, place: KeyPlace, reshapes = false): HTMLElement {
    const [name, id, key] = place;
    field.value = entryOf(text.section(name, id), key)?.value ?? "";
    return this.bind(field, {
      write: (changed) => changed.set(name, id, key, field.value.trim()),
      line: (now) => entryOf(now.section(name, id), key)?.start,
      reshapes,
    });
  }

  /** A key of [book], as the command has it or else as the text has. */
  protected setting(text: BookText, key: string): string {
    return this.overrides.get(key) ?? entryOf(text.section("book"), key)?.value ?? "";
  }

  protected settingField(field: Field, text: BookText, key: string): HTMLElement {
    field.value = this.setting(text, key);
    field.control.name = flagOf(key);
    return this.bind(field, {
      write: (changed) => {
        remember(flagOf(key), field.value);
        this.overrides.delete(key);
        changed.set("book", "", key, field.value.trim());
      },
      line: (now) => entryOf(now.section("book"), key)?.start,
      reshapes: key === "units",
    });
  }

  protected async unitsAndLanguage(text: BookText): Promise<HTMLElement[]> {
    const { registry } = this.services;
    const systems = (await registry.list("systems")).map((at): Choice => [at.name, at.title]);
    const languages = (await registry.list("languages")).map((at): Choice => [at.name, at.about]);
    return [
      this.settingField(selectField("Units", [["", "The model’s own"], ...systems]), text, "units"),
      this.settingField(
        selectField("Language", [["", "The usual"], ...languages]),
        text,
        "language",
      ),
    ];
  }

  /** Changes the text, as a button does; the form is then laid anew. */
  protected edit(change: (text: BookText) => void): void {
    const text = new BookText(this.editor.text);
    change(text);
    this.typedInEditor = false;
    this.write(text.toString());
    this.services.changed();
  }

  private get edited(): boolean {
    return this.editor.text !== this.original;
  }

  private get fileName(): string {
    return this.original === undefined ? this.name : `${this.name}.ini`;
  }

  /** Counted from 1; 0 if the message is about no line of this file. */
  private lineIn(message: string): number {
    const [, file, line] = PLACE.exec(message) ?? [];
    return file === this.fileName || file === `${this.name} (built in)` ? Number(line) : 0;
  }

  private withOverrides(): string {
    const text = new BookText(this.editor.text);
    for (const [key, value] of this.overrides) text.set("book", "", key, value);
    return this.overrides.size ? text.toString() : this.editor.text;
  }

  /** The keyboard stays at the control that has the same name as before. */
  private async reshape(): Promise<void> {
    const controls = () => [...this.shaped.querySelectorAll<HTMLElement>("input, select, button")];
    const nameOf = (at: Element) =>
      `${at.closest("details")?.dataset.id ?? ""} ${at.ariaLabel ?? labelOf(at)}`;
    const focused = controls().find((at) => at === document.activeElement);
    const name = focused && nameOf(focused);
    const old = this.bindings.map(({ field }) => field);
    this.bindings = [];
    const children = await this.shape(new BookText(this.editor.text));
    this.fields = this.fields.filter((field) => !old.includes(field));
    this.shaped.replaceChildren(...children);
    controls()
      .find((at) => nameOf(at) === name)
      ?.focus();
    this.showUndoing();
  }

  private showUndoing(): void {
    this.undo.hidden = this.original === undefined;
    this.redo.hidden = !this.undone.has(this.name);
  }

  private write(text: string): void {
    this.editor.text = text;
    this.drafts.set(this.name, text);
  }

  private undoAll(): void {
    if (this.edited) this.undone.set(this.name, this.editor.text);
    this.write(this.original ?? this.editor.text);
    this.services.changed();
  }

  /** Whatever has been changed since the undoing can be brought back in its turn. */
  private redoAll(): void {
    const text = this.undone.get(this.name) ?? this.editor.text;
    if (this.edited) this.undone.set(this.name, this.editor.text);
    else this.undone.delete(this.name);
    this.write(text);
    this.services.changed();
  }

  /** exam.ini is taken for an edited copy of exam. */
  private async turnTo(book: string): Promise<void> {
    const stem = book.replace(/\.ini$/, "");
    const copy = await this.services.quickly(["init", stem]);
    this.original = copy.status ? undefined : textOf(copy);
    this.start.value = this.name = copy.status ? book : stem;
    this.editor.text = this.drafts.get(this.name) ?? this.original ?? "";
  }

  private async open(files: Files): Promise<void> {
    for (const [name, bytes] of files) {
      await this.turnTo(baseName(name));
      this.write(decodedText(bytes));
    }
    this.overrides.clear();
    this.typedInEditor = true;
    this.services.changed();
  }
}

export type KeyPlace = [section: string, id: string, key: string];

const PLACE = /^(.*?):(\d+): /;

function keyOf(flag: string): string {
  return flag.slice(2).replaceAll("-", "_");
}

function flagOf(key: string): string {
  return `--${key.replaceAll("_", "-")}`;
}

function labelOf(control: Element): string {
  return (control.closest(".field")?.querySelector("label") ?? control).textContent;
}
