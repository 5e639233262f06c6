// A whole book, from a built-in one or the user's own file.

import type { Command, Extras } from "../command";
import { button, make } from "../dom";
import { Editor } from "../editor";
import { boxField, type Choice, type Field, offer, selectField } from "../field";
import { baseName, decodedText, FileField, save } from "../files";
import { textOf } from "../program";
import type { Files } from "../protocol";
import { pair, View } from "./view";

export class BookView extends View {
  override readonly patience = 500;
  private readonly start = this.add(selectField("Start from"));
  private readonly editor = new Editor();
  private readonly attached: Files = new Map();
  /** What has been typed, by book, so that looking at another book loses none of it. */
  private readonly drafts = new Map<string, string>();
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
  private name = "";
  /** The text of the built-in book of that name, if there is one. */
  private original: string | undefined;

  async build(): Promise<void> {
    const books = await this.services.registry.list("books");
    offer(
      this.start,
      books.map((book): Choice => [book.name, `${book.name} — ${book.about}`]),
    );
    this.attacher.control.multiple = true;
    const saveFile = () => save([{ name: this.fileName, bytes: this.bytes }], "");
    this.form.append(
      this.start.element,
      this.add(this.editor.field).element,
      make(
        "div",
        { class: "row" },
        button("Save the book file", saveFile),
        button("Undo all changes", () => this.undoAll()),
      ),
      pair(await this.unitsChooser("The book’s own"), ...(await this.pageChoosers()), this.shownAs),
      this.further(
        this.add(boxField("Decimal comma"), "--decimal-comma").element,
        this.opener.element,
        this.attacher.element,
      ),
    );
    await this.offerFormats("book");
  }

  async load(command: Command, extras: Extras): Promise<void> {
    await this.turnTo(command.words[0] ?? "");
    const edited = command.words[0] !== this.name || this.original === undefined;
    if (!edited) this.editor.text = this.original ?? "";
    else if (extras.book !== undefined) this.write(extras.book);
    this.loadFlags(command, "svg");
  }

  override async follow(control: EventTarget | null): Promise<void> {
    if (control === this.start.control) await this.turnTo(this.start.value);
    else if (control === this.editor.field.control) this.drafts.set(this.name, this.editor.text);
  }

  args(): string[] {
    const book = this.edited ? this.fileName : this.name;
    return ["book", book, ...this.flagArgs(), ...this.formatArgs("book", "")];
  }

  override files(): Files {
    return this.editor.text
      ? new Map([...this.attached, [this.fileName, this.bytes]])
      : this.attached;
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
    const [, file, line] = /^(.*?):(\d+): /.exec(message) ?? [];
    const own = file === this.fileName || file === `${this.name} (built in)`;
    this.editor.mark(own ? Number(line) : 0);
    super.complain(message);
  }

  protected fieldAbout(_: string, flag: string | undefined): Field | undefined {
    return flag ? undefined : this.editor.field;
  }

  private get edited(): boolean {
    return this.editor.text !== this.original;
  }

  private get fileName(): string {
    return this.original === undefined ? this.name : `${this.name}.ini`;
  }

  private get bytes(): Uint8Array<ArrayBuffer> {
    return new TextEncoder().encode(this.editor.text);
  }

  private write(text: string): void {
    this.editor.text = text;
    this.drafts.set(this.name, text);
  }

  private undoAll(): void {
    this.write(this.original ?? this.editor.text);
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
    this.services.changed();
  }
}
