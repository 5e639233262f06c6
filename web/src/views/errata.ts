// Errata: one constant changed, and the printed figures that move.

import type { Command } from "../command";
import { type Choice, type Field, offer, selectField, textField } from "../field";
import { pair, View } from "./view";

export class ErrataView extends View {
  override readonly patience = 400;
  private readonly book = this.add(selectField("Book"));
  private readonly constant = this.add(selectField("Constant"));
  private readonly value = this.add(textField("New value"));

  async build(): Promise<void> {
    const books = (await this.services.registry.list("books")).filter(({ cycle }) => !cycle);
    offer(
      this.book,
      books.map((book): Choice => [book.name, `${book.name} — ${book.about}`]),
    );
    this.form.append(
      this.book.element,
      this.constant.element,
      pair(this.value.element, this.shownAs),
      this.further(await this.modelChooser("The book’s own")),
    );
    await this.offerFormats("diff");
  }

  async load(command: Command): Promise<void> {
    const [, name, value = ""] = /^(.*?)=(.*)/s.exec(command.flag("--set") ?? "") ?? [];
    this.book.value = command.words[0] ?? "";
    this.loadFlags(command, "text", ["--set"]);
    await this.offerConstants();
    if (name !== undefined) this.constant.value = name;
    await this.describe();
    this.value.value = value;
  }

  protected override async follow(control: EventTarget | null): Promise<void> {
    if (!(control instanceof HTMLSelectElement) || this.shownAs.contains(control)) return;
    if (control !== this.constant.control) await this.offerConstants();
    this.value.value = await this.describe();
  }

  args(): string[] {
    const value = this.value.value.trim();
    const change = value ? ["--set", `${this.constant.value}=${value}`] : [];
    const rest = [...this.flagArgs(), ...this.formatArgs("diff", "text")];
    return ["diff", this.book.value, ...change, ...rest];
  }

  protected fieldAbout(_: string, flag: string | undefined): Field | undefined {
    return flag ? undefined : this.value;
  }

  protected override fieldOfFlag(flag: string): Field | undefined {
    return flag === "--set" ? this.value : super.fieldOfFlag(flag);
  }

  private async constants() {
    const { registry } = this.services;
    const book = (await registry.list("books")).find(({ name }) => name === this.book.value);
    const chosen = this.modelArgs();
    return registry.list("constants", chosen.length ? chosen : ["--model", book?.model ?? ""]);
  }

  private async offerConstants(): Promise<void> {
    const constants = await this.constants();
    offer(
      this.constant,
      constants.map((at): Choice => [
        at.name,
        `${at.name} — ${at.about.replace(`${at.name}, `, "")}`,
      ]),
    );
  }

  /** Returns the value that the constant has in the book. */
  private async describe(): Promise<string> {
    const found = (await this.constants()).find(({ name }) => name === this.constant.value);
    const now = found?.value ? `In the book: ${found.value} ${found.unit}` : "";
    this.value.hint.textContent = now;
    return found?.value ?? "";
  }
}
