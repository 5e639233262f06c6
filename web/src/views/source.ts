// What the views of a user's own rows share: a file that is chosen or dropped, or rows pasted in.

import type { Command } from "../command";
import { button, make } from "../dom";
import { areaField, type Field } from "../field";
import { FileField } from "../files";
import type { Files } from "../protocol";
import { type Services, View } from "./view";

const TYPED = "rows.csv";

export abstract class SourceView extends View {
  override readonly patience = 300;
  protected readonly source = this.add(
    new FileField("Drop a CSV or XLSX file on the page, or choose one", "", (files) =>
      this.take(files),
    ),
  );
  protected readonly rows = this.add(areaField("Or paste its rows", 6));
  private readonly forget = button("Paste rows instead", () => this.take(new Map()));
  private chosen: Files = new Map();
  protected name = TYPED;

  /** `usual` is the format that the subcommand writes unasked. */
  constructor(
    services: Services,
    private readonly subcommand: string,
    private readonly usual: string,
    private readonly sample: string,
  ) {
    super(services);
    this.rows.value = sample;
  }

  async load(command: Command): Promise<void> {
    this.name = command.words[0] ?? TYPED;
    await this.offerFormats(this.subcommand);
    this.loadFlags(command, this.usual);
    await this.follow(null);
  }

  args(): string[] {
    const { subcommand } = this;
    return [subcommand, this.name, ...this.flagArgs(), ...this.formatArgs(subcommand, this.usual)];
  }

  override files(): Files {
    return new Map([[TYPED, new TextEncoder().encode(this.rows.value)], ...this.chosen]);
  }

  override drop(files: FileList): void {
    void this.source.take(files);
  }

  override awaited(): string {
    const here = this.name === TYPED || this.chosen.has(this.name);
    return here ? "" : `Choose ${this.name} again; the page keeps no file.`;
  }

  /** A heading without a unit is read in the unit system. */
  protected override hasBareNumbers(): boolean {
    return true;
  }

  protected override async follow(control: EventTarget | null): Promise<void> {
    this.rows.element.hidden = !this.typed;
    this.rows.hint.textContent =
      this.rows.value === this.sample ? "These are a sample. A link carries no rows." : "";
    this.forget.hidden = this.typed;
    this.source.hint.textContent = this.typed ? "" : this.awaited() || `Reading ${this.name}.`;
    await this.followRows?.(control);
  }

  /** Brings the view's own controls into line, with the rows or with `control`. */
  protected followRows?(control: EventTarget | null): Promise<void>;

  protected fieldAbout(_: string, flag: string | undefined): Field | undefined {
    return flag ? undefined : this.typed ? this.rows : this.source;
  }

  protected sourceControls(): HTMLElement[] {
    const promise = "Your file never leaves this machine. The page cannot use the network at all.";
    const drop = make("div", { class: "drop" }, this.source.element);
    drop.append(make("p", { class: "hint" }, promise));
    return [drop, this.forget, this.rows.element];
  }

  private get typed(): boolean {
    return this.name === TYPED && !this.chosen.has(TYPED);
  }

  /** A name that begins with a dash would be read as a flag. */
  private take(files: Files): void {
    const [name, bytes] = [...files][0] ?? [];
    const before = this.name;
    this.name = name?.replace(/^-/, "_") ?? TYPED;
    this.chosen = new Map(bytes ? [[this.name, bytes]] : []);
    // The columns and the sheet of one file are not those of another.
    for (const flag of this.name === before ? [] : ["--given", "--sheet"]) {
      const field = this.flags.get(flag);
      if (field && (flag === "--sheet" || field.value.includes("#"))) field.value = "";
    }
    this.services.changed();
  }
}
